import { isDeepStrictEqual } from "node:util";
import { splitCategory } from "../../analyzer/category.js";
import type { ActiveRule } from "../../analyzer/rule-set.js";
import type { Configuration } from "../../schema/configuration.js";
import { isRecord, type NamedConfiguration } from "./layer.js";

/** One value of a merged configuration. */
export interface Setting {
  /** Dotted, as in `formatter.lineWidth`. */
  readonly key: string;
  readonly value: unknown;
  /** The name of the layer that set it. A list can have several. */
  readonly layers: readonly string[];
}

/** Every value of `configuration`, which `layers` were merged into, with where it came from. */
export function settingsOf(configuration: Configuration, layers: readonly NamedConfiguration[]): Setting[] {
  return leavesOf(configuration, []).map(([path, value]) => ({
    key: path.join("."),
    value,
    layers: Array.isArray(value) ? contributorsOf(path, value, layers) : [setterOf(path, layers)?.name ?? "a domain"],
  }));
}

/** Why a rule runs: the most specific setting that switches it on, and the layer that holds that setting. */
export function causeOfRule(
  { rule, category }: ActiveRule,
  layers: readonly NamedConfiguration[],
): { reason: string; layer?: string } {
  const { kind, group = "", name = "" } = splitCategory(category);
  const groups = kind === "lint" ? ["linter", "rules"] : ["assist", "actions"];
  const level = setterOf([...groups, group, name, "level"], layers);
  if (level) {
    const isNamed = valueAt(level.configuration, [...groups, group, name]) !== undefined;
    return { reason: isNamed ? "named" : `the level of ${group}`, layer: level.name };
  }
  for (const domain of rule.domains ?? []) {
    const layer = setterOf(["linter", "domains", domain], layers)?.name;
    if (layer) return { reason: `the ${domain} domain`, layer };
  }
  const preset = [[...groups, group], groups]
    .flatMap((path) => ["preset", "recommended"].map((key) => [...path, key]))
    .map((path) => ({
      path,
      layer: layers.findLast(({ configuration }) => valueAt(configuration, path) !== undefined),
    }))
    .find(({ layer }) => layer);
  if (preset?.layer && valueAt(preset.layer.configuration, preset.path) === "all") {
    return { reason: 'the preset "all"', layer: preset.layer.name };
  }
  return { reason: rule.domains?.length ? `the ${rule.domains.join(" or ")} domain, detected` : "recommended" };
}

function leavesOf(value: unknown, path: readonly string[]): [readonly string[], unknown][] {
  if (!isRecord(value)) return value === undefined ? [] : [[path, value]];
  return Object.entries(value).flatMap(([key, member]) => leavesOf(member, [...path, key]));
}

/** The last layer that sets the value. A level may be written in short, for the rule or for its whole group. */
function setterOf(path: readonly string[], layers: readonly NamedConfiguration[]): NamedConfiguration | undefined {
  const isLevel = (path[1] === "rules" || path[1] === "actions") && (path.length === 4 || path[4] === "level");
  const shortForms = isLevel ? [path.slice(0, 3), path.slice(0, 4)] : [];
  return layers.findLast(
    ({ configuration }) =>
      valueAt(configuration, path) !== undefined ||
      shortForms.some((short) => typeof valueAt(configuration, short) === "string"),
  );
}

/** Lists either replace or extend one another, so the layers that count are the last ones whose items add up to it. */
function contributorsOf(path: readonly string[], list: unknown[], layers: readonly NamedConfiguration[]): string[] {
  const names: string[] = [];
  const missing = [...list];
  for (const { name, configuration } of layers.toReversed()) {
    const items = valueAt(configuration, path);
    if (!Array.isArray(items)) continue;
    names.unshift(name);
    for (const item of items) {
      const index = missing.findIndex((each) => isDeepStrictEqual(each, item));
      if (index !== -1) missing.splice(index, 1);
    }
    if (missing.length === 0) return names;
  }
  return [...names, "a domain"];
}

function valueAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((current, key) => (isRecord(current) ? current[key] : undefined), value);
}
