import { join } from "node:path";
import { BASELINE_NAME } from "./baseline/name.js";
import { Footprint } from "./footprint/footprint.js";
import { SharedKnowledge } from "./incremental/shared-knowledge.js";
import { cacheInMemory } from "./incremental/store.js";
import { WatchedPaths } from "./incremental/watched-paths.js";
import { ConfigurationError } from "./problem.js";
import { Workspace, type WorkspaceOptions } from "./workspace.js";

const OPENING_SECONDS = 10;
const LIBRARY_MILLISECONDS = 5000;

/** One opening of the workspace, which lasts until its configuration or a plugin changes. */
interface Opening {
  readonly setup: WatchedPaths;
  readonly footprint: Footprint;
  readonly outcome: Promise<Workspace>;
  workspace?: Workspace;
  knowledge?: SharedKnowledge;
  isOutdated?: boolean;
  hasOutdatedPlugins?: boolean;
}

/** A workspace that stays open, and that answers as a fresh one would. */
export class LiveWorkspace {
  readonly #options: WorkspaceOptions;
  readonly #unsaved = new Map<string, string>();
  #opening: Opening | undefined;
  #nextLookAtLibraries = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: WorkspaceOptions) {
    this.#options = options;
  }

  /** The files that the plugins are made of, even when they failed to load. */
  get pluginSources(): ReadonlySet<string> {
    return this.#opening?.footprint.modules ?? new Set();
  }

  /** Present while the workspace is open. */
  get knowledge(): Pick<SharedKnowledge, "isInUse"> | undefined {
    return this.#opening?.knowledge;
  }

  /**
   * Runs `work` when earlier uses have finished and the workspace has caught up with the disk. A quick use looks only
   * at configuration and plugins. Throws `ConfigurationError`.
   */
  use<Result>(work: (workspace: Workspace) => Promise<Result>, { isQuick = false } = {}): Promise<Result> {
    return this.#enqueue(async () => {
      // What a failed opening lacked, such as a plugin's file, is not among the watched paths.
      if (this.isOutdated() || (!isQuick && !this.#opening?.workspace)) this.#discard();
      // A plugin may remember what a child process told it. An editor cannot afford to ask again at each keystroke.
      if (!this.#options.isInEditor && this.#opening?.footprint.isOpaque) this.#discard();
      this.#opening ??= this.#open();
      const opening = this.#opening;
      const workspace = await opening.outcome;
      workspace.host.forgetTexts();
      if (!this.#options.isInEditor) workspace.pardonRules();
      if (!isQuick) {
        // Each file brings its own again, whether it is linted or its result is reused.
        workspace.host.notices.clear();
        await opening.knowledge?.refresh();
        workspace.catchUpOnNotes();
      }
      const result = await work(workspace);
      await opening.knowledge?.settle();
      return result;
    });
  }

  /** Whether the configuration, the baseline or a plugin has changed since the last use. */
  isOutdated(): boolean {
    const opening = this.#opening;
    if (!opening) return false;
    opening.isOutdated ||= this.hasOutdatedPlugins() || opening.setup.takeChanged().length > 0;
    return opening.isOutdated;
  }

  hasOutdatedPlugins(): boolean {
    const opening = this.#opening;
    if (!opening) return false;
    // The plugins' libraries may have a thousand files, which is too many to look at for each keystroke.
    const skipsIncluded = this.#options.isInEditor && performance.now() < this.#nextLookAtLibraries;
    if (!skipsIncluded) this.#nextLookAtLibraries = performance.now() + LIBRARY_MILLISECONDS;
    opening.hasOutdatedPlugins ||= opening.footprint.hasChanged({ skipsIncluded });
    return opening.hasOutdatedPlugins;
  }

  /** Lets `text` stand in for the file on disk; `undefined` ends that. */
  setUnsaved(path: string, text: string | undefined): void {
    if (text === undefined) this.#unsaved.delete(path);
    else this.#unsaved.set(path, text);
    this.#opening?.workspace?.host.setUnsaved(path, text);
  }

  /** Stops the type checker once earlier uses have finished. A later use opens the workspace again. */
  close(): Promise<void> {
    return this.#enqueue(async () => this.#discard());
  }

  #enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #discard(): void {
    this.#opening?.workspace?.close();
    this.#opening = undefined;
  }

  #open(): Opening {
    const [setup, footprint] = [new WatchedPaths(), new Footprint()];
    const adopt = (workspace: Workspace): Workspace => {
      setup.add(join(workspace.project.root, BASELINE_NAME));
      opening.workspace = workspace;
      opening.knowledge = new SharedKnowledge(workspace.host, this.#unsaved);
      for (const [path, text] of this.#unsaved) workspace.host.setUnsaved(path, text);
      return workspace;
    };
    const options = { ...this.#options, sourcePaths: setup, footprint, cacheHome: cacheInMemory() };
    const outcome = inTime(Workspace.open(options)).then(adopt);
    const opening: Opening = { setup, footprint, outcome };
    return opening;
  }
}

function inTime(opening: Promise<Workspace>): Promise<Workspace> {
  const message = `A plugin did not finish loading in ${OPENING_SECONDS} seconds.`;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new ConfigurationError([{ category: "plugin", severity: "error", message }]));
    const timer = setTimeout(giveUp, OPENING_SECONDS * 1000);
    opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
