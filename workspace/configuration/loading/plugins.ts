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
  /** Each plugin, with the entry that first named it. */
  readonly #specifiers = new Map<Plugin, string>();
  readonly #reserved: ReadonlySet<string>;
  readonly #load: LoadPlugin;

  constructor(builtins: readonly Plugin[], load: LoadPlugin) {
    const biomeGroups = Object.values(biomeRuleNames).flatMap((groups) => Object.keys(groups));
    this.#reserved = new Set([...RESERVED, ...biomeGroups, ...builtins.map(({ name }) => name)]);
    this.#load = load;
  }

  get plugins(): Plugin[] {
    return [...this.#specifiers.keys()];
  }

  /** `below`, and the plugins that `layer` lists. Only plugins of unrelated configurations may share a name. */
  async withUsesIn(layer: Layer, root: string, below: readonly PluginUse[]): Promise<PluginUse[]> {
    const uses = [...below];
    for (const { at, part } of partsOf(layer.configuration)) {
      const outer = at.length > 0 ? [part.includes ?? []] : [];
      for (const [index, entry] of (part.plugins ?? []).entries()) {
        const { path, includes, resolutionKind } = asObject(entry);
        const from = resolutionKind === "project" ? root : layer.directory;
        const plugin = await this.#open(path, from, uses).catch((error) =>
          fail(error, layer, [...at, "plugins", index]),
        );
        if (plugin) uses.push({ plugin, conditions: includes ? [...outer, includes] : outer });
        else this.foreign.add(path);
      }
    }
    return uses;
  }

  async #open(specifier: string, from: string, others: readonly PluginUse[]): Promise<Plugin | undefined> {
    if (specifier.endsWith(".grit")) return undefined;
    const plugin = await this.#load(specifier, from);
    const naming = `The plugin \`${specifier}\` is named \`${plugin.name}\``;
    if (this.#reserved.has(plugin.name)) throw new Error(`${naming}, which is a built-in name. Rename it.`);
    const rival = others.find((use) => use.plugin !== plugin && use.plugin.name === plugin.name)?.plugin;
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
