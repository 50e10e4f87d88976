import { type Configuration, LANGUAGES, TOOLS } from "../../schema/configuration.js";
import type { Layer } from "./layer.js";

/**
 * `--linter-enabled=true` for a linter that is on says nothing. As in Biome, it leaves off what an override turns off.
 */
export function withoutIdleSwitches(flags: Layer, below: Configuration): Layer {
  const isIdle = (key: string): boolean =>
    TOOLS.some((tool) => tool === key && flags.configuration[tool]?.enabled && below[tool]?.enabled !== false);
  const sections = Object.entries(flags.configuration).flatMap(([key, section]) => {
    const { enabled: _enabled, ...rest } = Object(section);
    if (!isIdle(key)) return [[key, section]];
    return Object.keys(rest).length > 0 ? [[key, rest]] : [];
  });
  return { ...flags, configuration: Object.fromEntries(sections) };
}

/**
 * The formatter's options among the flags, and the other flags. Biome puts the former below languages and overrides.
 */
export function splitFormatterFlags(flags: Layer): [options: Layer | undefined, others: Layer] {
  const split = ({ formatter, ...rest }: Pick<Configuration, "formatter">): [object | undefined, object] => {
    const { enabled, ...options } = formatter ?? {};
    return [
      Object.keys(options).length > 0 ? { formatter: options } : undefined,
      enabled === undefined ? rest : { ...rest, formatter: { enabled } },
    ];
  };
  let [options, others] = split(flags.configuration);
  for (const language of LANGUAGES.filter((each) => flags.configuration[each])) {
    const [ofLanguage, rest] = split(flags.configuration[language] ?? {});
    if (ofLanguage) options = { ...options, [language]: ofLanguage };
    others = { ...others, [language]: rest };
  }
  return [options && { ...flags, configuration: options }, { ...flags, configuration: others }];
}
