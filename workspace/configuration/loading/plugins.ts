import type { Plugin } from "../../../analyzer/plugin.js";
import { biomeRuleNames } from "../../../schema/biome-rules.generated.js";
import type { PluginEntry } from "../../../schema/configuration.js";
import { ConfigurationError } from "../../problem.js";
import { type KeyPath, type Layer, locate, partsOf } from "../layer.js";

export type LoadPlugin = (specifier: string, fromDirectory: string) => Promise<Plugin>;

/** An entry of `plugins`, before anything is loaded. */
export interface PluginListing {
  readonly specifier: string;
  /** Where the specifier is resolved from. */
  readonly directory: string;
  /** The globs of the override that holds the entry, and the entry's own. A file has to match every list. */
  readonly conditions: readonly (readonly string[])[];
  readonly at: KeyPath;
}

/** A plugin as one entry of `plugins` lists it. */
export interface PluginUse extends PluginListing {
  /** Missing for one that is written for Biome. */
  readonly plugin: Plugin | undefined;
  readonly listedIn: Layer;
}

/** Words that mean something else where a group's name goes. */
const RESERVED = ["plugin", "preset", "recommended"];

/** Whether a built-in group or a keyword has this name, so that no plugin can. */
export function isReservedName(name: string): boolean {
  return RESERVED.includes(name) || isBuiltinGroup(name);
}

export function isBuiltinGroup(name: string): boolean {
  return Object.values(biomeRuleNames).some((groups) => Object.hasOwn(groups, name));
}

/** The entries of a layer and of its overrides. `root` is the directory that the layer configures. */
export function pluginsListedIn(layer: Layer, root: string): PluginListing[] {
  return partsOf(layer.configuration).flatMap(({ at, part }) =>
    (part.plugins ?? []).map(asObject).map(({ path, includes, resolutionKind }, index) => ({
      specifier: path,
      directory: resolutionKind === "project" ? root : layer.directory,
      conditions: [...(at.length > 0 ? [part.includes ?? []] : []), ...(includes ? [includes] : [])],
      at: [...at, "plugins", index],
    })),
  );
}

/** The plugins of one project, over all of its configuration files. */
export class PluginStore {
  /** Each plugin, with the entry that first named it. */
  readonly #specifiers = new Map<Plugin, string>();
  readonly #load: LoadPlugin;

  constructor(load: LoadPlugin) {
    this.#load = load;
  }

  get plugins(): Plugin[] {
    return [...this.#specifiers.keys()];
  }

  /** `below`, and the plugins that `layer` lists. Only plugins of unrelated configurations may share a name. */
  async withUsesIn(layer: Layer, root: string, below: readonly PluginUse[]): Promise<PluginUse[]> {
    const uses = [...below];
    for (const listing of pluginsListedIn(layer, root)) {
      const { specifier, directory, at } = listing;
      const plugin = await this.#open(specifier, directory, uses).catch((error) => fail(error, layer, at));
      uses.push({ ...listing, plugin, listedIn: layer });
    }
    return uses;
  }

  async #open(specifier: string, from: string, others: readonly PluginUse[]): Promise<Plugin | undefined> {
    if (specifier.endsWith(".grit")) return undefined;
    const plugin = await this.#load(specifier, from);
    const naming = `The plugin \`${specifier}\` is named \`${plugin.name}\``;
    if (isReservedName(plugin.name)) throw new Error(`${naming}, which is a built-in name. Rename it.`);
    const rival = others.find((use) => use.plugin !== plugin && use.plugin?.name === plugin.name)?.plugin;
    if (rival) throw new Error(`${naming}, and so is \`${this.#specifiers.get(rival)}\`. Rename one of them.`);
    if (!this.#specifiers.has(plugin)) this.#specifiers.set(plugin, specifier);
    return plugin;
  }
}

/** Throws the error at the entry that caused it, unless it only says that the plugin is written for Biome. */
async function fail(error: unknown, layer: Layer, at: KeyPath): Promise<undefined> {
  if (error instanceof ConfigurationError) throw error;
  const { code, message = String(error), help } = Object(error) as Partial<Record<string, string>>;
  if (code === "FOREIGN_PLUGIN") return undefined;
  const problems = await locate(layer, [{ at, message, help }]);
  throw new ConfigurationError(problems.map((problem) => ({ ...problem, category: "plugin" })));
}

function asObject(entry: PluginEntry): Exclude<PluginEntry, string> {
  return typeof entry === "string" ? { path: entry } : entry;
}
