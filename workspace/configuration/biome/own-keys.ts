import { type GroupSetting, groupsOf, membersOf } from "../../../schema/configuration.js";
import { DOMAINS } from "../../../schema/domains.js";
import type { Problem } from "../../problem.js";
import { type KeyPath, type Layer, locate, partsOf } from "../layer.js";
import { isBuiltinGroup, type PluginUse } from "../loading/plugins.js";

/** A notice on how to get Biome back, if the layer is one of its files and holds what only Ecotone understands. */
export async function refusalOf(layer: Layer, uses: readonly PluginUse[]): Promise<Problem[]> {
  const keys = layer.isHiddenFromBiome ? [] : ownKeysIn(layer, uses);
  if (keys.length === 0) return [];
  const names = keys.map((at) => `\`${at.join(".").replace(/\.(\d+)/g, "[$1]")}\``).join(", ");
  const message =
    "Biome refuses this configuration, because it holds keys of Ecotone's own. Files are formatted with oxfmt instead.";
  const help = `Move ${names} to an ecotone.json beside the project's biome.json, which Ecotone reads on top of it. To do without Biome, set \`"biome": { "enabled": false }\` there.`;
  const problems = await locate(layer, [{ at: keys[0] ?? [], message, help }]);
  return problems.map((problem) => ({ ...problem, severity: "info" }));
}

function ownKeysIn(layer: Layer, uses: readonly PluginUse[]): KeyPath[] {
  const { linter } = layer.configuration;
  return [
    ...uses.flatMap(({ plugin, listedIn, at }) => (plugin && listedIn.name === layer.name ? [at] : [])),
    ...(linter?.ruleTimeout === undefined ? [] : [["linter", "ruleTimeout"]]),
    ...(layer.configuration.eslint ? [["eslint"]] : []),
    ...partsOf(layer.configuration).flatMap(({ at, part }) => {
      const pluginGroups = (kind: "lint" | "assist"): string[] =>
        [...membersOf<GroupSetting>(groupsOf(part, kind)).keys()].filter((name) => !isBuiltinGroup(name));
      const domains = Object.keys(part.linter?.domains ?? {}).filter((name) => !Object.hasOwn(DOMAINS, name));
      return [
        ...(part.biome ? [[...at, "biome"]] : []),
        ...pluginGroups("lint").map((name) => [...at, "linter", "rules", name]),
        ...pluginGroups("assist").map((name) => [...at, "assist", "actions", name]),
        ...domains.map((name) => [...at, "linter", "domains", name]),
      ];
    }),
  ];
}
