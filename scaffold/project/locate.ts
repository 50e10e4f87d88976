import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { ancestry, outlineAt, type PluginListing, readManifest } from "../../workspace/index.js";
import { AuthoringError } from "../authoring-error.js";
import { readIfPresent } from "./folders.js";
import { builtinLayout, type Layout, pluginLayout } from "./layout.js";

/** The project that an authoring command works in: Ecotone's own repository, or a user's. */
export interface RuleProject {
  readonly root: string;
  /** The sets of rules whose sources are here. */
  readonly layouts: readonly Layout[];
  /** The other plugins that its configuration lists. */
  readonly otherPlugins: readonly PluginListing[];
}

export const DEFAULT_PLUGIN_FOLDER = "lint";
export const DEFAULT_PLUGIN_NAME = "local";

/** Throws a `ConfigurationError` when it cannot tell which plugins the configuration lists. */
export async function locateProject(cwd: string): Promise<RuleProject> {
  const { root = packageAround(resolve(cwd)), plugins } = await outlineAt(cwd);
  if (isEcotoneRepository(root)) return { root, layouts: [builtinLayout(root)], otherPlugins: [] };

  const folders = new Set([...plugins.map(folderOf), join(root, DEFAULT_PLUGIN_FOLDER)]);
  const layouts = [...folders].flatMap((folder) =>
    isInstalled(folder, root) ? [] : (scaffoldedPluginIn(folder) ?? []),
  );
  const otherPlugins = plugins.filter((each) => !layouts.some((layout) => layout.root === folderOf(each)));
  return { root, layouts, otherPlugins };
}

/** For the commands that have nothing to do without rules. */
export async function locateLayouts(cwd: string): Promise<readonly Layout[]> {
  const { root, layouts } = await locateProject(cwd);
  if (layouts.length > 0) return layouts;
  throw new AuthoringError(`${root} has no rules of its own yet. Start one with \`ecotone new <name>\`.`);
}

export function layoutAt(folder: string, pluginName: string): Layout {
  const root = resolve(folder);
  return isEcotoneRepository(root) ? builtinLayout(root) : pluginLayout(root, pluginName);
}

export function folderOf({ directory, specifier }: PluginListing): string {
  const path = resolve(directory, specifier);
  return basename(path) === "index.ts" ? dirname(path) : path;
}

function packageAround(cwd: string): string {
  return ancestry(cwd).find((folder) => existsSync(join(folder, "package.json"))) ?? cwd;
}

function isEcotoneRepository(folder: string): boolean {
  return readManifest(folder)?.name === "ecotone" && existsSync(join(folder, "rules"));
}

/** A shared configuration may bring a plugin along, with its sources. They are not this project's to test or rewrite. */
function isInstalled(folder: string, root: string): boolean {
  return relative(root, folder).split(sep).includes("node_modules");
}

/** The entry point is the one place that holds a plugin's name, so `gen` reads the name back from it. */
function scaffoldedPluginIn(folder: string): Layout | undefined {
  if (!existsSync(join(folder, "rules"))) return undefined;
  const entryPoint = readIfPresent(join(folder, "index.ts"));
  if (entryPoint === undefined) {
    return existsSync(join(folder, "tests", "specs")) ? pluginLayout(folder, DEFAULT_PLUGIN_NAME) : undefined;
  }
  const name = /definePlugin\(\{\s*name:\s*["']([\w-]+)["']/.exec(entryPoint)?.[1];
  return name === undefined ? undefined : pluginLayout(folder, name);
}
