import type { Plugin } from "../../analyzer/plugin.js";
import { RuleSet } from "../../analyzer/rule-set.js";
import type { FileType } from "../../languages/file-types.js";
import { type Configuration, TOOLS, type Tool } from "../../schema/configuration.js";
import { DOMAINS } from "../../schema/domains.js";
import type { RuleKind } from "../../schema/rule-settings.js";
import { applyOverride } from "./merge.js";
import { createCatalog } from "./rules/catalog.js";
import { activeRules, detectsDomains, type RuleContext } from "./rules/enablement.js";
import type { Registry } from "./rules/registry.js";
import type { Selection } from "./rules/selectors.js";

export interface NamedConfiguration {
  readonly name: string;
  readonly configuration: Configuration;
}

/** What applies to one file. Files that resolve alike share one object. */
export interface FileSettings {
  /** Every layer and matching override merged, with the domains' globals added to `javascript.globals`. */
  readonly configuration: Configuration;
  /** What was merged, from the bottom up. */
  readonly layers: readonly NamedConfiguration[];
  /** `undefined` where the linter is off. */
  readonly lint: RuleSet | undefined;
  /** `undefined` where assists are off. */
  readonly assist: RuleSet | undefined;
  /** Lint rules and assists in one set, which judges the suppressions of both. `undefined` where both are off. */
  readonly all: RuleSet | undefined;
  readonly isFormatted: boolean;
  readonly maxSize: number;
  /** The same text exactly when the same rules run in the same way. It does not cover a plugin's code. */
  readonly key: string;
}

/** All that a file's path contributes to its settings. */
export interface FileTraits {
  readonly section: FileType["section"] | undefined;
  /** The tools whose `includes` admit the file. */
  readonly tools: readonly Tool[];
  readonly overrides: readonly NamedConfiguration[];
  readonly plugins: readonly Plugin[];
  readonly detected: readonly string[];
}

/** All that a configuration contributes to the settings of its files. */
export interface ResolvedConfiguration {
  readonly configuration: Configuration;
  readonly layers: readonly NamedConfiguration[];
  readonly registry: Registry;
  readonly selection: Selection;
  /** The command line's settings, which no override overrules. */
  readonly flags: NamedConfiguration | undefined;
}

const DEFAULT_MAX_SIZE = 1024 * 1024;

export function resolveSettings(resolved: ResolvedConfiguration, traits: FileTraits): FileSettings {
  const { registry, selection, flags } = resolved;
  const { overrides: _overrides, ...base } = resolved.configuration;
  const above = flags ? [...traits.overrides, flags] : traits.overrides;
  const merged = above.reduce<Configuration>(
    (below, layer) => applyOverride(below, layer.configuration, registry),
    base,
  );
  const context = { configuration: merged, detected: traits.detected, detectsDomains: detectsDomains(base), selection };
  const configuration = withDomainGlobals(context);

  const isOn = (tool: Tool): boolean =>
    traits.tools.includes(tool) && isToolEnabled(configuration, tool, traits.section);
  // As in Biome, the built-in assists leave GraphQL alone until they are asked for there.
  const lacksGraphqlAssists =
    traits.section === "graphql" && !configuration.graphql?.assist?.enabled && selection.only.length === 0;
  const groups = traits.plugins.map(({ name }) => name);
  const rules = [...registry.entries.values()]
    .filter(
      ({ kind, group, isBuiltin }) =>
        isOn(kind === "lint" ? "linter" : "assist") && (isBuiltin || groups.includes(group)),
    )
    .filter(({ kind, isBuiltin }) => !(isBuiltin && kind === "assist" && lacksGraphqlAssists))
    .flatMap((entry) => activeRules(entry, context));
  const reportsUnusedSuppressions = selection.only.length + selection.skip.length === 0;
  const ruleSet = (kinds: readonly RuleKind[]): RuleSet | undefined => {
    const members = rules.filter(({ rule }) => kinds.includes(rule.kind));
    return kinds.length > 0
      ? new RuleSet(members, createCatalog(registry, kinds), { reportsUnusedSuppressions })
      : undefined;
  };
  const lint: RuleKind[] = isOn("linter") ? ["lint"] : [];
  const assist: RuleKind[] = isOn("assist") ? ["assist"] : [];
  const categories = [...new Set(rules.map(({ category }) => category))];
  const pluginRules = [...registry.entries.values()].flatMap((entry) => (entry.isBuiltin ? [] : entry.category));
  return {
    configuration,
    layers: [...resolved.layers, ...above],
    lint: ruleSet(lint),
    assist: ruleSet(assist),
    all: ruleSet([...lint, ...assist]),
    isFormatted: isOn("formatter"),
    maxSize: configuration.files?.maxSize ?? DEFAULT_MAX_SIZE,
    key: JSON.stringify([configuration, TOOLS.filter(isOn), categories, pluginRules, reportsUnusedSuppressions]),
  };
}

function isToolEnabled(configuration: Configuration, tool: Tool, section: FileTraits["section"]): boolean {
  return (section && configuration[section]?.[tool]?.enabled) ?? configuration[tool]?.enabled ?? true;
}

function withDomainGlobals({ configuration, detected, detectsDomains }: RuleContext): Configuration {
  const added = Object.entries(DOMAINS).flatMap(([name, { globals = [] }]) => {
    const level = configuration.linter?.domains?.[name];
    return (level ? level !== "none" : detectsDomains && detected.includes(name)) ? globals : [];
  });
  if (added.length === 0) return configuration;
  const globals = [...new Set([...(configuration.javascript?.globals ?? []), ...added])];
  return { ...configuration, javascript: { ...configuration.javascript, globals } };
}
