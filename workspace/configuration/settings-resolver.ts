import { dirname } from "node:path";
import { biomeFileTypeOf } from "../../bridges/biome/file-types.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { isJsPath } from "../../languages/js/dialect.js";
import { Includes } from "../files/includes.js";
import { type Admission, type FileSettings, type ResolvedConfiguration, resolveSettings } from "./file-settings.js";
import type { PluginUse } from "./loading/plugins.js";
import type { DomainDetector } from "./rules/domain-detection.js";

/** Gives each path of a scope its settings, which are resolved once for all the paths that match alike. */
export function settingsResolver(
  resolved: ResolvedConfiguration,
  uses: readonly PluginUse[],
  detector: DomainDetector,
  admit: (path: string) => Admission,
): (path: string) => FileSettings {
  const anchor = (globs: readonly string[]): Includes => new Includes(globs, resolved.directory);
  const allOverrides = resolved.layers
    .flatMap(({ name, isHiddenFromBiome, configuration: { overrides = [] } }) =>
      overrides.map((configuration, index) => ({
        name: `${name} overrides[${index}]`,
        configuration,
        isHiddenFromBiome,
      })),
    )
    .map((layer, id) => ({ id, layer, files: anchor(layer.configuration.includes ?? []) }));
  const allUses = uses.map((use, id) => ({ id, use, lists: use.conditions.map(anchor) }));
  const known = new Map<string, FileSettings>();

  return (path) => {
    const section = (fileTypeOf(path) ?? biomeFileTypeOf(path))?.section;
    const isComponent = section === "javascript" && !isJsPath(path);
    const { tools, isForced } = admit(path);
    const overrides = allOverrides.filter(({ files }) => files.matches(path));
    const plugins = allUses.filter(({ lists }) => lists.every((list) => list.matches(path)));
    const detected = detector.domainsIn(dirname(path));
    const eslint = resolved.eslint?.settingsIn(dirname(path));
    const key = `${eslint?.path} ${section} ${isComponent} ${tools} ${isForced} ${overrides.map(({ id }) => id)} ${plugins.map(({ id }) => id)} ${detected}`;
    let settings = known.get(key);
    if (!settings) {
      settings = resolveSettings(resolved, {
        section,
        isComponent,
        tools,
        isForced,
        overrides: overrides.map(({ layer }) => layer),
        plugins: plugins.map(({ use }) => use),
        detected,
        eslint,
      });
      known.set(key, settings);
    }
    return settings;
  };
}
