import { type FSWatcher, statSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** An editor saves in several steps, and a checkout changes many files. */
const SETTLE_MILLISECONDS = 80;

/** Watches single directories rather than files, which an atomic save replaces, or trees, which hold node_modules. */
export class DirectoryWatcher {
  readonly #watchers = new Map<string, { readonly identity: string; readonly watcher: FSWatcher }>();
  #changed = new Set<string>();
  #wake: (() => void) | undefined;
  readonly #matters: (name: string) => boolean;

  /** `matters` is given the name of each entry that changes. */
  constructor(matters: (name: string) => boolean = () => true) {
    this.#matters = matters;
  }

  /** False when there is no such directory, or it is out of reach. */
  add(directory: string): boolean {
    try {
      const stats = statSync(directory);
      if (!stats.isDirectory()) return false;
      const identity = `${stats.ino} ${stats.birthtimeMs}`;
      const known = this.#watchers.get(directory);
      if (known?.identity === identity) return true;
      known?.watcher.close();
      const watcher = watch(directory, (_event, name) => this.#notice(directory, name ?? ""));
      watcher.on("error", () => this.#watchers.delete(directory));
      this.#watchers.set(directory, { identity, watcher });
      return true;
    } catch (error) {
      if (["ENOENT", "ENOTDIR", "EACCES", "EPERM"].includes((error as NodeJS.ErrnoException).code ?? "")) return false;
      throw error;
    }
  }

  /** The paths that changed since the last call, as soon as there are any. */
  async nextChanges(): Promise<ReadonlySet<string>> {
    if (this.#changed.size === 0) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    await sleep(SETTLE_MILLISECONDS);
    const changed = this.#changed;
    this.#changed = new Set();
    return changed;
  }

  #notice(directory: string, name: string): void {
    if (!this.#matters(name)) return;
    this.#changed.add(join(directory, name));
    this.#wake?.();
  }
}
