import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin } from "../../analyzer/plugin.js";
import { ForeignPluginError, PluginError } from "./errors.js";
import { ModuleLoader } from "./module-loader.js";
import { assertPlugin } from "./validate.js";

export interface LoadOptions {
  /** Receives the path of each file that was imported, even when loading then fails. */
  readonly sourcePaths?: Set<string>;
}

const MAX_FRAMES = 4;

/** Loads the plugin that a configuration in `fromDirectory` names: a file, a folder or a package. Always afresh. */
export function loadPlugin(specifier: string, fromDirectory: string, options: LoadOptions = {}): Promise<Plugin> {
  return createPluginLoader(options)(specifier, fromDirectory);
}

/** Like `loadPlugin`, but evaluates each module once, however many configurations and plugins name it. */
export function createPluginLoader(
  options: LoadOptions,
): (specifier: string, fromDirectory: string) => Promise<Plugin> {
  const loader = new ModuleLoader(options.sourcePaths);
  const imports = new Map<string, Promise<Record<string, unknown>>>();
  return async (specifier, fromDirectory) => {
    const path = locate(specifier, fromDirectory, loader);
    const importing = imports.get(path) ?? importWith(loader, path);
    imports.set(path, importing);
    const { default: plugin } = await importing;
    assertPlugin(plugin, path);
    return plugin;
  };
}

/** The exports of a TypeScript or JavaScript module, evaluated afresh together with the project files it imports. */
export function importTypeScript(path: string, options: LoadOptions = {}): Promise<Record<string, unknown>> {
  return importWith(new ModuleLoader(options.sourcePaths), existsSync(path) ? realpathSync(path) : resolve(path));
}

function locate(specifier: string, directory: string, loader: ModuleLoader): string {
  if (specifier.endsWith(".grit")) throw new ForeignPluginError(`${specifier} is a GritQL plugin.`);
  // Biome takes `lint/rule.js` as a path, so a file or folder wins over a package of the same name.
  const local = resolve(directory, specifier);
  const found = loader.resolve(local, directory, "import") ?? loader.resolve(specifier, directory, "import");
  if (found && !found.path.endsWith(".grit")) return found.path;
  if (found || ["biome-manifest.json", "biome-manifest.jsonc"].some((name) => existsSync(join(local, name)))) {
    throw new ForeignPluginError(`${specifier} is a Biome plugin.`);
  }
  if (existsSync(local)) throw new PluginError(`The folder ${local} has no index.ts or index.js.`);
  throw new PluginError(`There is no file, folder or installed package "${specifier}" in ${directory}.`);
}

async function importWith(loader: ModuleLoader, path: string): Promise<Record<string, unknown>> {
  try {
    return await loader.import(path);
  } catch (error) {
    if (error instanceof PluginError) throw error;
    throw new PluginError(describeThrow(error, path, loader.files), { cause: error });
  }
}

function describeThrow(error: unknown, path: string, files: ReadonlySet<string>): string {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line) && [...files].some((f) => line.includes(f)));
  return [`Loading ${path} threw ${String(error)}`, ...frames.slice(0, MAX_FRAMES)].join("\n");
}
