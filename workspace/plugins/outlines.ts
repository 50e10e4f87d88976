import { relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Plugin } from "../../analyzer/plugin.js";
import type { Rule } from "../../analyzer/rule.js";
import { outlineOf, type RuleOutline, StandIn } from "../../analyzer/stand-in.js";
import type { LoadPlugin } from "../configuration/loading/plugins.js";
import { allHold, type Footprint, relativeTo, startingFrom, type Trace } from "../footprint/footprint.js";
import type { CacheStore } from "../incremental/store.js";
import { BUILD } from "../installation.js";

/** All that a configuration needs to know of its plugins, and what that rests on. Plain data. */
export interface StoredOutlines {
  readonly build: string;
  readonly traces: readonly Trace[];
  readonly plugins: readonly { readonly name: string; readonly rules: readonly RuleOutline[] }[];
  /** For each entry of a configuration, the index of its plugin. Several may name the same one. */
  readonly entries: Readonly<Record<string, number>>;
}

interface Recalled {
  readonly standIn: Plugin;
  readonly load: () => Promise<Plugin>;
  loaded?: Plugin;
}

/** Lets stand-ins take the place of unchanged plugins, so that a run whose results are all cached runs no plugin code. */
export class PluginOutlines {
  readonly #root: string;
  readonly #store: CacheStore<StoredOutlines>;
  readonly #footprint: Footprint;
  readonly #load: LoadPlugin;
  readonly #recalled = new Map<number, Recalled>();
  readonly #given = new Map<string, Plugin>();
  #stored: StoredOutlines | undefined;

  constructor(root: string, store: CacheStore<StoredOutlines>, footprint: Footprint, load: LoadPlugin) {
    this.#root = root;
    this.#store = store;
    this.#footprint = footprint;
    this.#load = load;
    const stored = store.load();
    const traces = stored?.build === BUILD ? startingFrom(root, stored.traces) : undefined;
    if (!traces || !allHold(traces)) return;
    footprint.adopt(traces);
    this.#stored = stored;
  }

  async open(specifier: string, directory: string): Promise<Plugin> {
    const key = `${relative(this.#root, directory)}\0${specifier}`;
    const load = (): Promise<Plugin> => this.#load(specifier, directory);
    const index = this.#stored?.entries[key];
    const plugin =
      this.#given.get(key) ?? (index === undefined ? await this.#openAnew(load) : this.#recall(index, load));
    this.#given.set(key, plugin);
    if (!this.#stored) this.#save();
    return plugin;
  }

  /** Loads the code behind the stand-ins. No rule may run before. */
  async loadCode(): Promise<void> {
    for (const recalled of this.#recalled.values()) {
      if (recalled.loaded) continue;
      recalled.loaded = await recalled.load();
      // It rests on something that is not followed, such as the clock.
      if (describe(recalled.loaded) !== describe(recalled.standIn)) this.#store.clear();
    }
  }

  async #openAnew(load: () => Promise<Plugin>): Promise<Plugin> {
    const plugin = await load();
    this.#stored = undefined;
    await this.loadCode();
    return [...this.#recalled.values()].find(({ loaded }) => loaded === plugin)?.standIn ?? plugin;
  }

  #recall(index: number, load: () => Promise<Plugin>): Plugin {
    const { name, rules } = this.#stored?.plugins[index] ?? { name: "", rules: [] };
    const codeOf = (outline: RuleOutline): Rule => {
      const isIt = (rule: Rule): boolean =>
        rule.name === outline.name && rule.kind === outline.kind && rule.query.language === outline.language;
      const rule = recalled.loaded?.rules.find(isIt);
      if (!rule) throw new Error(`The plugin ${name} no longer has the rule ${outline.name}. Run the command again.`);
      return rule;
    };
    const recalled: Recalled = this.#recalled.get(index) ?? {
      standIn: { name, rules: rules.map((outline) => new StandIn(outline, () => codeOf(outline))) },
      load,
    };
    this.#recalled.set(index, recalled);
    return recalled.standIn;
  }

  #save(): void {
    const plugins = [...new Set(this.#given.values())];
    if (this.#footprint.isOpaque || !plugins.every(({ rules }) => rules.every(survivesOutlining))) return;
    this.#store.save({
      build: BUILD,
      traces: relativeTo(this.#root, this.#footprint.traces),
      plugins: plugins.map(outlineOfPlugin),
      entries: Object.fromEntries([...this.#given].map(([key, plugin]) => [key, plugins.indexOf(plugin)])),
    });
  }
}

function outlineOfPlugin({ name, rules }: Plugin): StoredOutlines["plugins"][number] {
  return { name, rules: rules.map(outlineOf) };
}

function describe(plugin: Plugin): string {
  return JSON.stringify(outlineOfPlugin(plugin));
}

/** A default such as `Infinity` has no form in JSON. */
function survivesOutlining({ options }: Rule): boolean {
  try {
    return !options || isDeepStrictEqual(JSON.parse(JSON.stringify(options.schema)), options.schema);
  } catch {
    return false;
  }
}
