import { relative } from "node:path";
import type { Rule } from "../../../analyzer/rule.js";
import type { Configuration } from "../../../schema/configuration.js";
import type { NamedConfiguration } from "../layer.js";
import type { PluginUse } from "../loading/plugins.js";
import { isSetByName, type RuleContext } from "../rules/enablement.js";
import type { LackingRule } from "../rules/registry.js";
import { bearsOnFormatting, bearsOnReading, bearsOnRules } from "./hidden-settings.js";
import { keptByBiome } from "./kept-rules.js";
import type { Omissions } from "./omissions.js";
import type { BiomeChoice, ProjectBiome } from "./project-biome.js";

/** What the project's Biome does for the files that share their settings. */
export interface BiomeSettings {
  readonly project: ProjectBiome;
  /** The active rules that it has and Ecotone lacks. */
  readonly rules: readonly LackingRule[];
  /** The active plugins that are written for it. */
  readonly plugins: readonly PluginUse[];
  /** The active rules and assists that both have, by category. Biome runs them on what Ecotone does not read. */
  readonly builtins: ReadonlyMap<string, Rule>;
  /** Whether it runs those everywhere, and Ecotone only the rules of its plugins. */
  readonly runsAll: boolean;
  /** The files of the configuration. */
  readonly files: readonly string[];
  /** Whether its own files say all about formatting. If not, it is given a configuration. */
  readonly knowsFormatting: boolean;
  /** Whether they say all about the rules that run. */
  readonly knowsRules: boolean;
  /** The same text exactly when the same Biome is asked the same. */
  readonly key: string;
}

/** What is switched on for some files, whoever may run it. */
export interface Wanted extends Pick<BiomeSettings, "rules" | "plugins" | "builtins"> {
  readonly context: RuleContext;
  readonly layers: readonly NamedConfiguration[];
  readonly section: string | undefined;
  /** Biome's own `includes` would leave the file out. */
  readonly isForced: boolean;
}

const FILE_TYPES = { grit: "GritQL files", markdown: "Markdown files", yaml: "YAML files" } as const;

/** Biome's share, if it is in use. What neither can run is added to `omissions`. */
export function shareWithBiome(wanted: Wanted, biome: BiomeChoice, omissions: Omissions): BiomeSettings | undefined {
  const { context, layers, plugins } = wanted;
  const { configuration, selection } = context;
  const hasMarkup = wanted.section === "html";
  const applicable = wanted.rules.filter(({ isForMarkup }) => hasMarkup || !isForMarkup);
  if (typeof biome === "string") {
    const markup = hasMarkup && wanted.builtins.size > 0 ? ["markup"] : [];
    omissions.add("rules", categoriesOf(applicable), biome);
    omissions.add(
      "plugins",
      plugins.map(({ specifier }) => specifier),
      biome,
    );
    omissions.add("code", [...markup, ...fileTypesAskedFor(configuration)], biome);
    return undefined;
  }

  const hidden = layers.filter((layer) => !isForBiome(layer)).map((layer) => layer.configuration);
  const builtins = new Map(wanted.builtins);
  for (const rule of keptByBiome(biome, builtins, configuration, hidden)) {
    builtins.delete(rule.category);
    applicable.push(rule);
  }

  // A rule that only a later Biome switches on by default was never enforced in this project.
  const rules = applicable.filter(({ category }) => biome.vocabulary.nameOf(category));
  const isLost = (rule: LackingRule): boolean =>
    !rules.includes(rule) && (selection.only.length > 0 || isSetByName(rule, configuration));
  omissions.add("rules", categoriesOf(applicable.filter(isLost)), biome);

  const readsAlike =
    biome.layers.some(isForBiome) && !wanted.isForced && layers.some(isForBiome) && !hidden.some(bearsOnReading);
  const isNarrowed = selection.only.length + selection.skip.length > 0;
  const knowsFormatting = readsAlike && !hidden.some(bearsOnFormatting);
  const knowsRules =
    readsAlike &&
    !isNarrowed &&
    !hidden.some(bearsOnRules) &&
    plugins.every(({ listedIn }) => !listedIn.isHiddenFromBiome);
  const asked = [categoriesOf(rules), plugins.map(({ specifier }) => specifier), knowsFormatting, knowsRules];
  const key = JSON.stringify([
    biome.installation.version,
    relative(biome.root, biome.cwd),
    process.env.BIOME_BINARY,
    ...asked,
  ]);
  const runsAll = configuration.biome?.rules === "all";
  const files = layers.flatMap(({ file }) => file?.path ?? []);
  // Finding this out takes Biome's schema, which a run from the cache should not have to read.
  const isUnderstood = (): boolean =>
    [...biome.layers, ...layers].filter(isForBiome).every(({ written }) => !written || biome.understands(written));
  return {
    project: biome,
    files,
    rules,
    plugins,
    builtins,
    runsAll,
    key,
    get knowsFormatting() {
      return knowsFormatting && isUnderstood();
    },
    get knowsRules() {
      return knowsRules && isUnderstood();
    },
  };
}

function isForBiome({ isHiddenFromBiome }: NamedConfiguration): boolean {
  return !isHiddenFromBiome;
}

function categoriesOf(rules: readonly LackingRule[]): string[] {
  return rules.map(({ category }) => category);
}

/** Nearly every project has some of these files, so only a configuration that speaks of them hears about them. */
function fileTypesAskedFor(configuration: Configuration): string[] {
  return (["grit", "markdown", "yaml"] as const)
    .filter((section) => configuration[section]?.formatter?.enabled || configuration[section]?.linter?.enabled)
    .map((section) => FILE_TYPES[section]);
}
