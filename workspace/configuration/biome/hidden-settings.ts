// What a configuration that Biome cannot see, such as an ecotone.json, changes about Biome's work.

import {
  type Configuration,
  type GroupSetting,
  groupsOf,
  LANGUAGES,
  membersOf,
} from "../../../schema/configuration.js";
import { DOMAINS } from "../../../schema/domains.js";
import { isBuiltinGroup } from "../loading/plugins.js";
import { KINDS } from "../rules/registry.js";

/** Whether it makes files be read that Biome would pass over, or be read in another way. */
export function bearsOnReading(configuration: Configuration): boolean {
  const { files, vcs } = configuration;
  const widens = files?.includes?.some((glob) => glob !== "**" && !glob.startsWith("!")) ?? false;
  const ignoresLess = vcs?.enabled === false || vcs?.useIgnoreFile === false;
  const keys = LANGUAGES.flatMap((language) => Object.keys(configuration[language] ?? {}));
  const parses = keys.some((key) => !["linter", "assist", "formatter", "globals"].includes(key));
  return widens || ignoresLess || parses || files?.maxSize !== undefined;
}

export function bearsOnFormatting(configuration: Configuration): boolean {
  return Boolean(configuration.formatter) || LANGUAGES.some((language) => configuration[language]?.formatter);
}

export function bearsOnRules(configuration: Configuration): boolean {
  const { linter, assist, tailwind } = configuration;
  const setsBuiltins = KINDS.some((kind) => {
    const groups = groupsOf(configuration, kind) ?? {};
    return (
      "preset" in groups || "recommended" in groups || [...membersOf<GroupSetting>(groups).keys()].some(isBuiltinGroup)
    );
  });
  const setsDomains = Object.keys(linter?.domains ?? {}).some((name) => Object.hasOwn(DOMAINS, name));
  const setsLanguages = LANGUAGES.some((language) =>
    Object.keys(configuration[language] ?? {}).some((key) => key !== "formatter"),
  );
  const switchesOn = [linter, assist].some((tool) => tool?.enabled || tool?.includes);
  return setsBuiltins || setsDomains || setsLanguages || switchesOn || tailwind !== undefined;
}
