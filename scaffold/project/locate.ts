import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { parse } from "jsonc-parser";
import { tryReadText } from "../../workspace/files/read.js";
import { AuthoringError } from "../authoring-error.js";
import { ancestry, readIfPresent } from "./folders.js";
import { builtinLayout, type Layout, pluginLayout } from "./layout.js";

/** The project that an authoring command works in: Ecotone's own repository, or a user's. */
export interface RuleProject {
  readonly root: string;
  /** The sets of rules whose sources are here. */
  readonly layouts: readonly Layout[];
  /** The other plugins that its configuration lists, as it names them. */
  readonly otherPlugins: readonly string[];
}

export const DEFAULT_PLUGIN_FOLDER = "lint";
export const DEFAULT_PLUGIN_NAME = "local";
export const ECOTONE_FILES = ["ecotone.json", "ecotone.jsonc"];
export const BIOME_FILES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];

interface ConfigurationFile {
  readonly root?: unknown;
  readonly extends?: unknown;
  readonly plugins?: unknown;
  readonly overrides?: unknown;
}

export function locateProject(cwd: string): RuleProject {
  const folders = ancestry(resolve(cwd));
  const root =
    folders.find((folder) => isEcotoneRepository(folder) || configurationsIn(folder).some(isRoot)) ??
    folders.find((folder) => existsSync(join(folder, "package.json"))) ??
    resolve(cwd);
  if (isEcotoneRepository(root)) return { root, layouts: [builtinLayout(root)], otherPlugins: [] };

  const nested = folders.slice(0, folders.indexOf(root)).flatMap((folder) =>
    configurationsIn(folder)
      .flatMap(pluginsOf)
      .map((each) => (each.startsWith(".") ? resolve(folder, each) : each)),
  );
  const specifiers = [...configurationsIn(root).flatMap(pluginsOf), ...nested];
  const candidates = [...specifiers, DEFAULT_PLUGIN_FOLDER].map((specifier) => folderOf(root, specifier));
  const layouts = [...new Set(candidates)].flatMap((folder) => scaffoldedPluginIn(folder) ?? []);
  const otherPlugins = specifiers.filter((each) => !layouts.some((layout) => layout.root === folderOf(root, each)));
  return { root, layouts, otherPlugins };
}

/** For the commands that have nothing to do without rules. */
export function locateLayouts(cwd: string): readonly Layout[] {
  const { root, layouts } = locateProject(cwd);
  if (layouts.length > 0) return layouts;
  throw new AuthoringError(`${root} has no rules of its own yet. Start one with \`ecotone new <name>\`.`);
}

export function layoutAt(folder: string, pluginName: string): Layout {
  const root = resolve(folder);
  return isEcotoneRepository(root) ? builtinLayout(root) : pluginLayout(root, pluginName);
}

/** The `plugins` of a parsed configuration and its overrides. A malformed one is for `lint` to report. */
export function pluginsOf({ plugins, overrides }: ConfigurationFile): string[] {
  const entries: unknown[] = Array.isArray(plugins) ? plugins.map((entry) => entry?.path ?? entry) : [];
  const overriding = Array.isArray(overrides) ? overrides.flatMap((override) => pluginsOf(Object(override))) : [];
  return [...entries.filter((entry) => typeof entry === "string"), ...overriding];
}

export function folderOf(root: string, specifier: string): string {
  const path = resolve(root, specifier);
  return basename(path) === "index.ts" ? dirname(path) : path;
}

function isEcotoneRepository(folder: string): boolean {
  return readJsonc(join(folder, "package.json"))?.name === "ecotone" && existsSync(join(folder, "rules"));
}

function configurationsIn(folder: string): ConfigurationFile[] {
  return [...BIOME_FILES, ...ECOTONE_FILES].flatMap<ConfigurationFile>((name) => readJsonc(join(folder, name)) ?? []);
}

function isRoot(configuration: ConfigurationFile): boolean {
  return configuration.root !== false && configuration.extends !== "//";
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

export function readJsonc(path: string): Record<string, unknown> | undefined {
  const text = tryReadText(path);
  return text === undefined ? undefined : Object(parse(text, [], { allowTrailingComma: true }));
}
