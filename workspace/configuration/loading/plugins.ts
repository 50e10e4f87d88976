import type { Plugin } from "../../../analyzer/plugin.js";
import { biomeRuleNames } from "../../../schema/biome-rules.generated.js";
import type { PluginEntry } from "../../../schema/configuration.js";
import { ConfigurationError } from "../../problem.js";
import { type KeyPath, type Layer, locate, partsOf } from "../layer.js";

export type LoadPlugin = (specifier: string, fromDirectory: string) => Promise<Plugin>;

/** A plugin as one entry of `plugins` lists it. */
export interface PluginUse {
  readonly plugin: Plugin;
  /** The globs of the override that holds the entry, and the entry's own. A file has to match every list. */
  readonly conditions: readonly (readonly string[])[];
}

/** Words that mean something else where a group's name goes. */
export const RESERVED = ["plugin", "preset", "recommended"];

/** The plugins of one project, over all of its configuration files. */
export class PluginStore {
  /** Entries that are written for Biome's plugin systems. */
  readonly foreign = new Set<string>();
  readonly #byName = new Map<string, { plugin: Plugin; specifier: string }>();
  readonly #loads = new Map<string, Promise<Plugin>>();
  readonly #reserved: ReadonlySet<string>;
  readonly #load: LoadPlugin;

  constructor(builtins: readonly Plugin[], load: LoadPlugin) {
    const biomeGroups = Object.values(biomeRuleNames).flatMap((groups) => Object.keys(groups));
    this.#reserved = new Set([...RESERVED, ...biomeGroups, ...builtins.map(({ name }) => name)]);
    this.#load = load;
  }

  get plugins(): Plugin[] {
    return Array.from(this.#byName.values(), ({ plugin }) => plugin);
  }

  /** Loads the plugins that `layer` lists. */
  async usesIn(layer: Layer, root: string): Promise<PluginUse[]> {
    const uses: PluginUse[] = [];
    for (const { at, part } of partsOf(layer.configuration)) {
      const outer = at.length > 0 ? [part.includes ?? []] : [];
      for (const [index, entry] of (part.plugins ?? []).entries()) {
        const { path, includes, resolutionKind } = asObject(entry);
        const from = resolutionKind === "project" ? root : layer.directory;
        const plugin = await this.#open(path, from, layer, [...at, "plugins", index]);
        if (plugin) uses.push({ plugin, conditions: includes ? [...outer, includes] : outer });
        else this.foreign.add(path);
      }
    }
    return uses;
  }

  async #open(specifier: string, from: string, layer: Layer, at: KeyPath): Promise<Plugin | undefined> {
    if (specifier.endsWith(".grit")) return undefined;
    const key = `${from}\0${specifier}`;
    const loading = this.#loads.get(key) ?? this.#load(specifier, from);
    this.#loads.set(key, loading);
    try {
      return this.#register(await loading, specifier);
    } catch (error) {
      if (error instanceof ConfigurationError) throw error;
      const { code, message = String(error), help } = Object(error) as Partial<Record<string, string>>;
      if (code === "FOREIGN_PLUGIN") return undefined;
      const problems = await locate(layer, [{ at, message, help }]);
      throw new ConfigurationError(problems.map((problem) => ({ ...problem, category: "plugin" })));
    }
  }

  #register(plugin: Plugin, specifier: string): Plugin {
    const naming = `The plugin \`${specifier}\` is named \`${plugin.name}\``;
    if (this.#reserved.has(plugin.name)) throw new Error(`${naming}, which is a built-in name. Rename it.`);
    const first = this.#byName.get(plugin.name) ?? { plugin, specifier };
    if (first.plugin !== plugin) throw new Error(`${naming}, and so is \`${first.specifier}\`. Rename one of them.`);
    this.#byName.set(plugin.name, first);
    return plugin;
  }
}

function asObject(entry: PluginEntry): Exclude<PluginEntry, string> {
  return typeof entry === "string" ? { path: entry } : entry;
}
