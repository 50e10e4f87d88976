import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "../../analyzer/plugin.js";
import { findManifest } from "../../bridges/biome/manifest.js";
import { ForeignPluginError, PluginError } from "./errors.js";
import { type LoadOptions, ModuleLoader } from "./modules/loader.js";
import { assertPlugin } from "./validate.js";

/** Loads the plugin that a configuration in `fromDirectory` names: a file, a folder or a package. Always afresh. */
export function loadPlugin(specifier: string, fromDirectory: string, options: LoadOptions = {}): Promise<Plugin> {
  return createPluginLoader(new ModuleLoader(options))(specifier, fromDirectory);
}

/** Like `loadPlugin`, but evaluates each module once, however many configurations and plugins name it. */
export function createPluginLoader(
  loader: ModuleLoader,
): (specifier: string, fromDirectory: string) => Promise<Plugin> {
  return async (specifier, fromDirectory) => {
    const path = locate(specifier, fromDirectory, loader);
    const { default: plugin } = await loader.import(path);
    assertPlugin(plugin, path);
    return plugin;
  };
}

/** The exports of a TypeScript or JavaScript module, evaluated afresh together with the project files it imports. */
export function importTypeScript(path: string): Promise<Record<string, unknown>> {
  return new ModuleLoader().import(path);
}

function locate(specifier: string, directory: string, loader: ModuleLoader): string {
  if (specifier.endsWith(".grit")) throw new ForeignPluginError(`${specifier} is a GritQL plugin.`);
  // Biome takes `lint/rule.js` as a path, so a file or folder wins over a package of the same name.
  const local = resolve(directory, specifier);
  const asPath = /^\.{0,2}\/|^\w:/.test(specifier) ? specifier : `./${specifier}`;
  const found = loader.resolve(asPath, directory) ?? loader.resolve(specifier, directory);
  if (found && !/\.(?:grit|jsonc?)$/.test(found)) return found;
  if (found?.endsWith(".grit") || findManifest(specifier, directory)) {
    throw new ForeignPluginError(`${specifier} is a Biome plugin.`);
  }
  if (found) return found;
  if (existsSync(local)) throw new PluginError(`The folder ${local} has no index.ts or index.js.`);
  throw new PluginError(`There is no file, folder or installed package "${specifier}" in ${directory}.`);
}
