import { dirname, join, relative, resolve } from "node:path";
import type { Source } from "../../analyzer/host.js";
import type { RuleSet } from "../../analyzer/rule-set.js";
import { ancestry, ConfigurationError, isBuiltinGroup, openProject, type Project } from "../../workspace/index.js";
import { AuthoringError } from "../authoring-error.js";

import { categoryOfNamed, type NamedRule } from "../project/named-rules.js";

/** The root of a project that is not on disk, so that nothing on this machine bears on it. */
export const NOWHERE: string = resolve("/ecotone-example");

const projectsByRule = new WeakMap<NamedRule, Map<string, Promise<Project>>>();

/** Reads `source.configuration` exactly as `lint --only=<rule>` would read a biome.json. */
export async function settingsFor(rule: NamedRule, source: Source): Promise<{ rules: RuleSet; configuration: object }> {
  // Domains are detected from the closest package.json on disk, which must not be one from outside the host's root.
  const root = hasManifest(source) ? source.host.root : NOWHERE;
  const project = await projectFor(rule, root, source.configuration);
  const { all, configuration } = await project.settingsFor(join(root, relative(source.host.root, source.path)));
  if (!all) throw new AuthoringError("The configuration turns the linter off for this file.");
  return { rules: all, configuration };
}

export async function assertValidConfiguration(rule: NamedRule, configuration: object): Promise<void> {
  await projectFor(rule, NOWHERE, configuration);
}

function hasManifest({ path, host }: Source): boolean {
  return ancestry(dirname(path)).some((folder) => host.readFile(join(folder, "package.json")) !== undefined);
}

function projectFor(rule: NamedRule, root: string, configuration: object): Promise<Project> {
  const key = JSON.stringify([root, configuration]);
  const projects = projectsByRule.get(rule) ?? new Map<string, Promise<Project>>();
  const project = projects.get(key) ?? open(rule, root, configuration);
  projectsByRule.set(rule, projects.set(key, project));
  return project;
}

function open(rule: NamedRule, root: string, configuration: object): Promise<Project> {
  const plugin = { name: rule.group, rules: rule.variants.map((variant) => variant.rule) };
  const isBuiltin = isBuiltinGroup(rule.group);
  return openProject({
    cwd: root,
    inline: { ...configuration, plugins: isBuiltin ? [] : [plugin.name] },
    only: [categoryOfNamed(rule)],
    builtins: isBuiltin ? [plugin] : [],
    loadPlugin: async () => plugin,
  }).catch((error: unknown) => {
    if (error instanceof ConfigurationError) throw new AuthoringError(`The options are not valid. ${error.message}`);
    throw error;
  });
}
