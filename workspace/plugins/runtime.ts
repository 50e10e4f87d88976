import type { Plugin } from "../../analyzer/plugin.js";
import type { LoadPlugin } from "../configuration/loading/plugins.js";
import type { Supervisor } from "./containment/supervisor.js";
import type { Footprint } from "./footprint/footprint.js";

/** The plugins of one workspace while it is open. A workspace that lists none loads none of the machinery. */
export class PluginRuntime {
  readonly footprint: Footprint;
  /** Present once a plugin has been asked for. */
  supervisor: Supervisor | undefined;
  /** Called when plugin code fails on its own, which it may do after the results have been stored. */
  onStray: (() => void) | undefined;
  readonly #isInEditor: boolean | undefined;
  #starting: Promise<LoadPlugin> | undefined;

  constructor(footprint: Footprint, isInEditor: boolean | undefined) {
    this.footprint = footprint;
    this.#isInEditor = isInEditor;
  }

  async load(specifier: string, fromDirectory: string): Promise<Plugin> {
    this.#starting ??= this.#start();
    return (await this.#starting)(specifier, fromDirectory);
  }

  async #start(): Promise<LoadPlugin> {
    const { createPluginLoader } = await import("./load.js");
    const { Strays } = await import("./containment/strays.js");
    const { Supervisor } = await import("./containment/supervisor.js");
    const { footprint } = this;
    const strays = new Strays(() => {
      footprint.note("opaque");
      this.onStray?.();
    });
    this.supervisor = new Supervisor({ footprint, strays, isInEditor: this.#isInEditor });
    return createPluginLoader({ footprint, strays });
  }
}
