import { categoryFrom } from "../../analyzer/category.js";
import type { JsonSchema } from "../../analyzer/options.js";
import {
  asRuleObject,
  type Configuration,
  type GroupSetting,
  type Groups,
  groupsOf,
  LANGUAGES,
  membersOf,
  type Override,
  type RuleSetting,
  TOOLS,
} from "../../schema/configuration.js";
import type { RuleKind } from "../../schema/rule-settings.js";
import { isRecord } from "./layer.js";
import { type Registry, type RuleEntry, schemaOf } from "./rules/registry.js";

type MergeRule = (below: RuleSetting | undefined, above: RuleSetting, entry: RuleEntry | undefined) => RuleSetting;

/** `above` on top of `below`, as with `extends`: scalars replace, objects merge, and lists concatenate. */
export function mergeLayer(below: Configuration, above: Configuration, registry: Registry): Configuration {
  const { $schema: _schema, extends: _extends, root: _root, ...settings } = above;
  const merged = mergeValues(below, settings, true) as Configuration;
  return withMergedRules(merged, below, above, registry, mergeLayerRule);
}

/** A matching override on top of `below`. Here lists replace, and so do a rule's options. */
export function applyOverride(below: Configuration, override: Override, registry: Registry): Configuration {
  const { includes: _includes, plugins = [], ...settings } = withIndentWidth(override);
  const added = plugins.length > 0 && { plugins: [...(below.plugins ?? []), ...plugins] };
  const merged = mergeValues(withoutDisplaced(below, settings), { ...settings, ...added }, false) as Configuration;
  return withMergedRules(merged, below, override, registry, mergeOverrideRule);
}

function mergeValues(below: unknown, above: unknown, concatenates: boolean): unknown {
  if (concatenates && Array.isArray(below) && Array.isArray(above)) return [...below, ...above];
  if (!isRecord(below) || !isRecord(above)) return above;
  const members = Object.entries(above).map(([key, value]) => [key, mergeValues(below[key], value, concatenates)]);
  return { ...below, ...Object.fromEntries(members) };
}

function withMergedRules(
  merged: Configuration,
  below: Configuration,
  above: Override,
  registry: Registry,
  mergeRule: MergeRule,
): Configuration {
  const [rules, actions] = (["lint", "assist"] as const).map((kind) =>
    mergeGroups(kind, groupsOf(below, kind), groupsOf(above, kind), registry, mergeRule),
  );
  return {
    ...merged,
    ...(rules && { linter: { ...merged.linter, rules } }),
    ...(actions && { assist: { ...merged.assist, actions } }),
  };
}

function mergeGroups(
  kind: RuleKind,
  below: Groups | undefined,
  above: Groups | undefined,
  registry: Registry,
  mergeRule: MergeRule,
): Groups | undefined {
  if (!below || !above) return above ?? below;
  const groups = [...membersOf<GroupSetting>(above)].map(([group, upper]) => {
    const lower = below[group] as GroupSetting | undefined;
    if (lower === undefined || typeof upper === "string") return [group, upper];
    const expanded =
      typeof lower === "string"
        ? Object.fromEntries(registry.ruleNames(kind, group).map((name) => [name, lower]))
        : lower;
    const rules = [...membersOf<RuleSetting>(upper)].map(([name, setting]) => {
      const entry = registry.entries.get(categoryFrom(kind, group, name));
      return [name, mergeRule(expanded[name] as RuleSetting | undefined, setting, entry)];
    });
    return [group, { ...expanded, ...upper, ...Object.fromEntries(rules) }];
  });
  return { ...below, ...above, ...Object.fromEntries(groups) };
}

function mergeLayerRule(below: RuleSetting | undefined, above: RuleSetting, entry: RuleEntry | undefined): RuleSetting {
  if (typeof below !== "object") return above;
  const upper = asRuleObject(above);
  if (!below.options || !upper.options || entry?.kind === "assist") return { ...below, ...upper };
  const options = Object.entries(upper.options).map(([key, value]) => {
    return [key, mergeOption(below.options?.[key], value, schemaOf(entry)?.properties?.[key])];
  });
  return { ...below, ...upper, options: { ...below.options, ...Object.fromEntries(options) } };
}

function mergeOption(below: unknown, above: unknown, schema: JsonSchema | undefined): unknown {
  return schema?.["x-merge"] === "append" ? mergeValues(below, above, true) : above;
}

function mergeOverrideRule(below: RuleSetting | undefined, above: RuleSetting): RuleSetting {
  return typeof below === "object" && typeof above === "string" ? { ...below, level: above } : above;
}

/** A language's setting beats the general one of the same layer, but not the general one of an override. */
function withoutDisplaced(below: Configuration, override: Override): Configuration {
  const languages = LANGUAGES.flatMap((language) => {
    const section = below[language];
    if (!section) return [];
    const tools = TOOLS.flatMap((tool) => {
      const kept = Object.entries(section[tool] ?? {}).filter(([key]) => !(key in (override[tool] ?? {})));
      return section[tool] ? [[tool, Object.fromEntries(kept)]] : [];
    });
    return [[language, { ...section, ...Object.fromEntries(tools) }]];
  });
  return { ...below, ...Object.fromEntries(languages) };
}

function withIndentWidth(override: Override): Override {
  const { indentSize, ...formatter } = override.formatter ?? {};
  return typeof indentSize === "number"
    ? { ...override, formatter: { indentWidth: indentSize, ...formatter } }
    : override;
}
