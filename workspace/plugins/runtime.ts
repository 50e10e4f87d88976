import type { Plugin } from "../../analyzer/plugin.js";
import type { LoadPlugin } from "../configuration/loading/plugins.js";
import type { Footprint } from "../footprint/footprint.js";
import type { DiskHome } from "../incremental/store.js";
import { ConfigurationError } from "../problem.js";
import type { Supervisor } from "./containment/supervisor.js";
import type { ModuleLoader } from "./modules/loader.js";
import { PluginOutlines, type StoredOutlines } from "./outlines.js";

export interface RuntimeOptions {
  /** Where the plugins' outlines are kept. Only a workspace that serves one run may have one. */
  readonly outlineHome?: DiskHome | undefined;
  /** An editor gives a plugin's rule less time. */
  readonly isInEditor?: boolean | undefined;
}

/** The plugins of one workspace while it is open. Until their code is needed, none of the machinery for it is loaded. */
export class PluginRuntime {
  readonly footprint: Footprint;
  /** Present once any plugin code has been loaded. */
  supervisor: Supervisor | undefined;
  /** Called when plugin code fails on its own, which it may do after the results have been stored. */
  onStray: (() => void) | undefined;
  readonly #options: RuntimeOptions;
  #outlines: PluginOutlines | undefined;
  #starting: Promise<ModuleLoader> | undefined;

  constructor(footprint: Footprint, options: RuntimeOptions) {
    this.footprint = footprint;
    this.#options = options;
  }

  /** The plugin, or a stand-in for it. `root` is the project's. */
  open(specifier: string, fromDirectory: string, root: string): Promise<Plugin> {
    const store = this.#outlines ? undefined : this.#options.outlineHome?.<StoredOutlines>(root, ["plugins"], Infinity);
    this.#outlines ??= store && new PluginOutlines(root, store, this.footprint, this.#load);
    return this.#outlines?.open(specifier, fromDirectory) ?? this.#load(specifier, fromDirectory);
  }

  /** Await it before any rule runs. Throws `ConfigurationError`. */
  async loadCode(): Promise<void> {
    try {
      await this.#outlines?.loadCode();
    } catch (error) {
      throw new ConfigurationError([{ category: "plugin", severity: "error", message: (error as Error).message }]);
    }
  }

  /** What loads and runs code under this runtime's supervision. */
  loader(): Promise<ModuleLoader> {
    this.#starting ??= this.#start();
    return this.#starting;
  }

  readonly #load: LoadPlugin = async (specifier, fromDirectory) => {
    const { createPluginLoader } = await import("./load.js");
    return createPluginLoader(await this.loader())(specifier, fromDirectory);
  };

  async #start(): Promise<ModuleLoader> {
    const { ModuleLoader } = await import("./modules/loader.js");
    const { Strays } = await import("./containment/strays.js");
    const { Supervisor } = await import("./containment/supervisor.js");
    const { footprint } = this;
    // Node keeps the modules for ever, and they keep this callback. It must not keep the workspace.
    const runtime = new WeakRef(this);
    const strays = new Strays(() => {
      footprint.note("opaque");
      runtime.deref()?.onStray?.();
    });
    this.supervisor = new Supervisor({ footprint, strays, isInEditor: this.#options.isInEditor });
    return new ModuleLoader({ footprint, strays });
  }
}
