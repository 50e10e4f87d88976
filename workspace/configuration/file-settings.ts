import { relative } from "node:path";
import { BIOME_PLUGIN, suppressedAs } from "../../analyzer/category.js";
import { type ActiveRule, RuleSet } from "../../analyzer/rule-set.js";
import { type Configuration, type LANGUAGES, TOOLS, type Tool } from "../../schema/configuration.js";
import { DOMAINS } from "../../schema/domains.js";
import type { RuleKind } from "../../schema/rule-settings.js";
import type { Omissions } from "./biome/omissions.js";
import { type BiomeChoice, describeFormatter } from "./biome/project-biome.js";
import { type BiomeSettings, shareWithBiome } from "./biome/settings.js";
import type { EslintFinder, EslintSettings } from "./eslint.js";
import type { NamedConfiguration } from "./layer.js";
import type { PluginUse } from "./loading/plugins.js";
import { applyOverride } from "./merge.js";
import { createCatalog } from "./rules/catalog.js";
import { activeRules, detectsDomains, isActive, type RuleContext } from "./rules/enablement.js";
import type { Registry } from "./rules/registry.js";
import { type Selection, selectsPlugins } from "./rules/selectors.js";

/** What applies to one file. Files that resolve alike share one object. */
export interface FileSettings {
  /** Where the configuration that governs it lies. */
  readonly directory: string;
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
  /** Which formatter is at work, in words. */
  readonly formatter: string;
  /** Present where the project's Biome is in use. */
  readonly biome: BiomeSettings | undefined;
  /** Present where the project's ESLint is in use. Only its configuration tells whether it takes this file. */
  readonly eslint: EslintSettings | undefined;
  readonly maxSize: number;
  /** The same text exactly when the same rules run in the same way. It does not cover a plugin's code. */
  readonly key: string;
}

export interface Admission {
  /** The tools whose `includes` admit the file. */
  readonly tools: readonly Tool[];
  /** Some `includes` leave it out, and it is admitted all the same, as standard input is. */
  readonly isForced: boolean;
}

/** All that a file's path contributes to its settings. */
export interface FileTraits extends Admission {
  readonly section: (typeof LANGUAGES)[number] | undefined;
  /** A Vue, Svelte or Astro file, which the `html` section governs once Biome reads its markup. */
  readonly isComponent: boolean;
  readonly overrides: readonly NamedConfiguration[];
  readonly plugins: readonly PluginUse[];
  readonly detected: readonly string[];
  readonly eslint: EslintSettings | undefined;
}

/** All that a configuration contributes to the settings of its files. */
export interface ResolvedConfiguration {
  readonly directory: string;
  readonly configuration: Configuration;
  readonly layers: readonly NamedConfiguration[];
  readonly registry: Registry;
  readonly selection: Selection;
  /** The command line's settings, which no override overrules. */
  readonly flags: NamedConfiguration | undefined;
  readonly biome: BiomeChoice;
  readonly omissions: Omissions;
  readonly eslint: EslintFinder | undefined;
  /** Also where `--only` or `--skip` keep its rules from running. */
  readonly isEslintEnabled: boolean;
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
  const domainless = typeof resolved.biome === "string" ? [] : resolved.biome.domainless;
  const { detected, eslint } = traits;
  const context = { configuration: merged, detected, detectsDomains: detectsDomains(base), selection, domainless };
  const configuration = withDomainGlobals(context);

  const section = traits.isComponent && configuration.html?.experimentalFullSupportEnabled ? "html" : traits.section;
  const isOn = (tool: Tool): boolean => traits.tools.includes(tool) && isToolEnabled(configuration, tool, section);
  const rules = rulesFor(registry, traits, context, isOn);
  const layers = [...resolved.layers, ...above];
  const isBuiltin = ({ category }: ActiveRule): boolean => registry.entries.get(category)?.isBuiltin === true;
  const wanted = {
    context,
    layers,
    rules: isOn("linter") ? registry.lacking.filter((rule) => isActive(rule, rule, context)) : [],
    plugins: isOn("linter") && selectsPlugins(selection) ? traits.plugins.filter(({ plugin }) => !plugin) : [],
    builtins: new Map(rules.filter(isBuiltin).map(({ category, rule }) => [category, rule])),
    section,
    isForced: traits.isForced,
  };
  const biome = shareWithBiome(wanted, resolved.biome, resolved.omissions);

  const own = rules.filter(
    (each) => !biome || !isBuiltin(each) || (!biome.runsAll && biome.builtins.has(each.category)),
  );
  const reportsUnusedSuppressions = selection.only.length + selection.skip.length === 0 && !biome?.runsAll;
  const elsewhere = [
    ...(biome ?? wanted).rules.flatMap(({ category, isForMarkup }) => (isForMarkup ? [] : category)),
    ...(wanted.plugins.length > 0 ? [suppressedAs(BIOME_PLUGIN)] : []),
  ];
  const ruleSet = (kinds: readonly RuleKind[]): RuleSet | undefined => {
    const members = own.filter(({ rule }) => kinds.includes(rule.kind));
    return kinds.length > 0
      ? new RuleSet(members, createCatalog(registry, kinds, elsewhere, resolved.isEslintEnabled), {
          reportsUnusedSuppressions,
        })
      : undefined;
  };
  const lint: RuleKind[] = isOn("linter") ? ["lint"] : [];
  const assist: RuleKind[] = isOn("assist") ? ["assist"] : [];
  const categories = [...new Set(rules.map(({ category }) => category))];
  const pluginRules = [...registry.entries.values()].flatMap((entry) => (entry.isBuiltin ? [] : entry.category));
  const running = [TOOLS.filter(isOn), categories, pluginRules, reportsUnusedSuppressions, elsewhere, biome?.key];
  return {
    directory: resolved.directory,
    configuration,
    layers,
    lint: ruleSet(lint),
    assist: ruleSet(assist),
    all: ruleSet([...lint, ...assist]),
    isFormatted: isOn("formatter"),
    formatter: describeFormatter(resolved.biome),
    biome,
    eslint,
    maxSize: configuration.files?.maxSize ?? DEFAULT_MAX_SIZE,
    key: JSON.stringify([
      configuration,
      ...running,
      resolved.isEslintEnabled,
      eslint && keyOf(eslint, resolved.directory),
    ]),
  };
}

/** Paths are relative, so that a project can move with its cache. */
function keyOf({ path, directory, ...selection }: EslintSettings, from: string): unknown {
  return [relative(from, path), relative(from, directory), selection];
}

function rulesFor(
  registry: Registry,
  traits: FileTraits,
  context: RuleContext,
  isOn: (tool: Tool) => boolean,
): ActiveRule[] {
  // As in Biome, the built-in assists leave GraphQL alone until they are asked for there.
  const lacksGraphqlAssists =
    traits.section === "graphql" &&
    !context.configuration.graphql?.assist?.enabled &&
    context.selection.only.length === 0;
  const groups = traits.plugins.map(({ plugin }) => plugin?.name);
  return [...registry.entries.values()]
    .filter(
      ({ kind, group, isBuiltin }) =>
        isOn(kind === "lint" ? "linter" : "assist") && (isBuiltin || groups.includes(group)),
    )
    .filter(({ kind, isBuiltin }) => !(isBuiltin && kind === "assist" && lacksGraphqlAssists))
    .flatMap((entry) => activeRules(entry, context).map((active) => ({ ...active, isConfined: entry.isBuiltin })));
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
