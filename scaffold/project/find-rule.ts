import { basename, dirname, join } from "node:path";
import { biomeRuleNames } from "../../schema/biome-rules.generated.js";
import {
  ConfigurationError,
  Footprint,
  ForeignPluginError,
  loadPlugin,
  type PluginListing,
  packageDirectory,
} from "../../workspace/index.js";
import { AuthoringError } from "../authoring-error.js";
import { readIfPresent } from "./folders.js";
import { builtinLayout, isBuiltin } from "./layout.js";
import { loadRulesOrFail } from "./load-rules.js";
import { locateProject, type RuleProject } from "./locate.js";
import { categoryOfNamed, type NamedRule, namedRulesOf } from "./named-rules.js";
import { findRuleFiles, type RuleFile, ruleNamesIn } from "./rule-files.js";
import { isNamedBy, unknownRule } from "./selection.js";

export interface FoundRule {
  readonly rule: NamedRule;
  /** Where its generated page may be, for a rule that comes without its sources. */
  readonly docsFolders: readonly string[];
}

/** Finds a rule of the project's own, of an installed plugin, or a built-in one, in that order. */
export async function findRule(selector: string, cwd: string): Promise<FoundRule> {
  try {
    return await findInProject(selector, await locateProject(cwd));
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error;
    // Someone who is mending a configuration may well need a built-in rule's page.
    const builtin = (await builtinRules()).find(({ rule }) => isNamedBy(selector, rule));
    if (builtin) return builtin;
    throw error;
  }
}

async function findInProject(selector: string, project: RuleProject): Promise<FoundRule> {
  const files = project.layouts.flatMap(findRuleFiles);
  const [own, ...namesakes] = await loadRulesOrFail(files.filter((file) => isNamedBy(selector, file)));
  if (own && namesakes[0]) {
    throw new AuthoringError(`Say which: \`${own.group}/${own.name}\` or \`${namesakes[0].group}/${own.name}\`.`);
  }
  if (own) return { rule: own, docsFolders: [] };

  const installed = project.layouts.some(isBuiltin) ? [] : [...(await pluginRules(project)), ...(await builtinRules())];
  const found = installed.find(({ rule }) => isNamedBy(selector, rule));
  if (found) return found;
  if (isBiomeRule(selector))
    throw new AuthoringError(`\`${selector}\` is a rule of Biome's that Ecotone does not have.`);
  throw unknownRule(selector, [...files, ...installed.map(({ rule }) => rule)]);
}

function isBiomeRule(selector: string): boolean {
  const groups = Object.values(biomeRuleNames).flatMap((byGroup) => Object.entries(byGroup));
  return groups.some(([group, names]) => names.some((name) => isNamedBy(selector, { name, group })));
}

export async function builtinRules(): Promise<FoundRule[]> {
  const { builtinPlugins } = await import("../../rules/registry.generated.js");
  return namedRulesOf(builtinPlugins).map((rule) => ({ rule, docsFolders: [builtinLayout(packageDirectory()).docs] }));
}

/** The rules of the plugins that the project lists, but does not develop. */
export async function pluginRules({ otherPlugins }: RuleProject): Promise<FoundRule[]> {
  const found = (await Promise.all(otherPlugins.map(rulesOfPlugin))).flat();
  // Several entries may list one plugin, each for other files.
  return [...new Map(found.map((each) => [categoryOfNamed(each.rule), each])).values()];
}

async function rulesOfPlugin({ specifier, directory }: PluginListing): Promise<FoundRule[]> {
  const footprint = new Footprint();
  try {
    const plugin = await loadPlugin(specifier, directory, { footprint });
    const [entryPoint = directory] = footprint.modules;
    // A compiled plugin's entry point is one level down, in dist/.
    const docsFolders = [join(dirname(entryPoint), "docs"), join(dirname(entryPoint), "..", "docs")];
    return namedRulesOf([plugin], filesOf(plugin.name, footprint.modules)).map((rule) => ({ rule, docsFolders }));
  } catch (error) {
    if (error instanceof ForeignPluginError) return [];
    throw error;
  }
}

/** A rule's file is the TypeScript module that it is named after, or else any module that declares it. */
function filesOf(group: string, paths: ReadonlySet<string>): RuleFile[] {
  const nameOf = (path: string): string => basename(basename(path) === "index.ts" ? dirname(path) : path, ".ts");
  const named = [...paths].filter((path) => path.endsWith(".ts")).map((path) => ({ name: nameOf(path), group, path }));
  const declared = [...paths].flatMap((path) =>
    ruleNamesIn(readIfPresent(path) ?? "").map((name) => ({ name, group, path })),
  );
  return [...named, ...declared];
}
