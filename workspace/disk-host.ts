import type { Host } from "../analyzer/host.js";
import { tryReadText } from "./text/read.js";

/** What rules see of other files: the disk, with each file read once. */
export class DiskHost implements Host {
  readonly root: string;
  readonly #texts = new Map<string, string | undefined>();

  constructor(root: string) {
    this.root = root;
  }

  readFile(path: string): string | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, tryReadText(path));
    return this.#texts.get(path);
  }

  /** Makes the next read of `path` go to the disk. */
  forget(path: string): void {
    this.#texts.delete(path);
  }
}
