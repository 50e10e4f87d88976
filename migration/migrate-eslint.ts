import { dirname, isAbsolute, resolve } from "node:path";
import type { Plugin } from "../analyzer/plugin.js";
import type { Rule } from "../analyzer/rule.js";
import { displayPath } from "../report/terminal.js";
import { builtinPlugins } from "../rules/registry.generated.js";
import { biomeRuleNames } from "../schema/biome-rules.generated.js";
import { isConfigurationName, UsageError, type Workspace } from "../workspace/index.js";
import { applyTranslation, withLinterOn, withoutPreset, withSkipped } from "./apply-translation.js";
import { type Change, changesTo } from "./change.js";
import { type EslintBlock, readEslintConfig } from "./eslint-config.js";
import { type Translation, type TranslationOptions, translate } from "./eslint-translation.js";
import { initialConfiguration } from "./initial-configuration.js";

export interface MigrationOptions extends TranslationOptions {
  /** Whether the configuration was named, and so may be a file of any name. */
  readonly isConfigurationNamed: boolean;
}

/** What carrying an ESLint configuration over comes to. Nothing is written until a change is applied. */
export interface EslintMigration {
  readonly source: string;
  readonly target: string;
  readonly changes: readonly Change[];
  readonly ruleCount: number;
  readonly leftOut: Translation["leftOut"];
  /** The entries of `extends` that cannot be loaded. */
  readonly unresolved: Iterable<string>;
  /** Whether ESLint goes on running the rules that were left out. */
  readonly staysOn: boolean;
}

export async function migrateEslint(workspace: Workspace, options: MigrationOptions): Promise<EslintMigration> {
  const { plugins, configuration } = workspace.project;
  const eslint = await readEslintConfig(process.cwd());
  const all = translate(eslint.blocks, [...builtinPlugins, ...plugins], options);
  // Where ESLint goes on running, a rule that cannot move whole stays there.
  const staysOn = configuration.eslint?.enabled === true;
  const elsewhere = staysOn ? await rulesOfOtherConfigurations(workspace, eslint.path) : new Set();
  const moved = new Set([...all.moved.keys()].filter((id) => !elsewhere.has(id)));
  const blocks = staysOn ? eslint.blocks.map((block) => withRules(block, moved)) : eslint.blocks;
  const whole = staysOn ? translate(blocks, [...builtinPlugins, ...plugins], options) : all;
  const finish = (text: string): string => {
    if (!staysOn) return text;
    return withSkipped(configuration.linter?.enabled === false ? withLinterOn(text) : text, moved);
  };

  // Biome rejects the rules and options that it lacks, so those go to the Ecotone file where there are two.
  const [target, companion] = targetsOf(workspace, options);
  const ofBiome = companion ? translate(blocks, builtinsWhere(isForBiome), options) : whole;
  const changes = await changesTo(workspace, target, (text = initialConfiguration()) => {
    const translated = staysOn ? applyTranslation(text, ofBiome) : applyTranslation(withoutPreset(text), ofBiome);
    return companion ? translated : finish(translated);
  });
  if (companion) {
    const others = [...builtinsWhere((rule, group) => !isForBiome(rule, group)), ...plugins];
    const ofOthers = { ...translate(blocks, others, options), exclusions: [], globals: [] };
    const edit = (text = initialConfiguration()): string => finish(applyTranslation(text, ofOthers));
    changes.push(...(await changesTo(workspace, companion, edit)));
  }
  const { path: source, unresolved } = eslint;
  return { source, target, changes, ruleCount: countRules(whole), leftOut: all.leftOut, unresolved, staysOn };
}

/** `eslint.skip` would take these from the packages that have a configuration of their own. */
async function rulesOfOtherConfigurations({ project }: Workspace, own: string): Promise<Set<string>> {
  const paths = new Set<string>();
  for (const file of (await project.collectFiles([project.root])).files) {
    paths.add((await project.settingsFor(file)).eslint?.path ?? own);
  }
  paths.delete(own);
  const others = await Promise.all([...paths].map((path) => readEslintConfig(dirname(path))));
  return new Set(others.flatMap(({ blocks }) => blocks.flatMap(({ rules = {} }) => Object.keys(rules))));
}

function withRules(block: EslintBlock, kept: ReadonlySet<string>): EslintBlock {
  return block.rules
    ? { ...block, rules: Object.fromEntries(Object.entries(block.rules).filter(([id]) => kept.has(id))) }
    : block;
}

function builtinsWhere(isKept: (rule: Rule, group: string) => boolean): Plugin[] {
  return builtinPlugins.map((plugin) => ({
    ...plugin,
    rules: plugin.rules.filter((rule) => isKept(rule, plugin.name)),
  }));
}

/** The nursery's counterparts of typescript-eslint's rules take options that Biome's rules of the same name lack. */
function isForBiome({ name, options, sources }: Rule, group: string): boolean {
  const isTyped = group === "nursery" && sources?.some(({ rule }) => rule.startsWith("@typescript-eslint/"));
  return biomeRuleNames.lint[group]?.includes(name) === true && !(isTyped && options);
}

/** ESLint's patterns start from the working directory, so only a configuration there can take them. */
function targetsOf({ project }: Workspace, options: MigrationOptions): [main: string, companion?: string] {
  if (project.root !== process.cwd()) {
    throw new UsageError(`Run this in ${displayPath(project.root)}, or give this directory a root configuration.`);
  }
  const files = project.layers.map(({ name }) => name).filter((name) => isAbsolute(name));
  const [main, companion] = files.filter(
    (path) => dirname(path) === project.root && isConfigurationName(displayPath(path)),
  );
  if (main) return [main, companion];
  return [(options.isConfigurationNamed && files.at(-1)) || resolve("biome.json")];
}

function countRules({ settings, overrides }: Translation): number {
  const all = [...settings, ...overrides.flatMap((override) => [...override.settings])];
  return new Set(all.flatMap(([target, { level }]) => (level === "off" ? [] : target))).size;
}
