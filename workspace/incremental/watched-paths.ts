import { readdirSync, readFileSync } from "node:fs";
import { hashOf, stampFrom } from "../files/fingerprints.js";
import { statOf } from "../files/paths.js";
import { tryReadText } from "../files/read.js";

export interface Sighting {
  readonly stamp: string;
  readonly hash: string;
}

/** The hash of a path that was seen in two states, and so matches neither. */
const UNSTEADY = "unsteady";
const MISSING: Sighting = { stamp: "", hash: hashOf(undefined) };

/** Files and directories, each remembered as it was when it was added. */
export class WatchedPaths extends Set<string> {
  /** Whether a sighting has been added or renewed since this was last set to false. */
  hasNews = false;
  readonly #sightings = new Map<string, Sighting>();
  readonly #describe: (directory: string) => string;

  /** A directory stands for what `describe` says of it: by default, the list of its names. */
  constructor(describe = (directory: string): string => readdirSync(directory).sort().join("/")) {
    super();
    this.#describe = describe;
  }

  get sightings(): ReadonlyMap<string, Sighting> {
    return this.#sightings;
  }

  /** Add a path before reading it, so that a change in between cannot go unnoticed. */
  override add(path: string): this {
    if (!this.has(path)) this.addSeen(path, this.#sight(path));
    return this;
  }

  override delete(path: string): boolean {
    this.#sightings.delete(path);
    return super.delete(path);
  }

  override clear(): void {
    this.#sightings.clear();
    super.clear();
  }

  addSeen(path: string, sighting: Sighting): void {
    this.hasNews = true;
    this.#sightings.set(path, sighting);
    super.add(path);
  }

  /** For a file that has been read already. */
  addRead(path: string, text: string | undefined): void {
    // A directory cannot be read, nor can a file that is not text.
    const { hash } = text === undefined ? this.#sight(path) : { hash: hashOf(text) };
    const known = this.#sightings.get(path);
    if (known?.hash !== hash) this.addSeen(path, { stamp: "", hash: known ? UNSTEADY : hash });
  }

  /** For a path that may have changed since it was read. */
  addUnsteady(path: string): void {
    this.addSeen(path, { stamp: "", hash: UNSTEADY });
  }

  /** The paths that differ from how they were seen. From now on they are remembered as they are. */
  takeChanged(): string[] {
    const changed: string[] = [];
    for (const [path, before] of this.#sightings) {
      const now = this.#sight(path, before);
      if (now.hash !== before.hash) changed.push(path);
      if (now.hash !== before.hash || now.stamp !== before.stamp) this.addSeen(path, now);
    }
    return changed;
  }

  #sight(path: string, before?: Sighting): Sighting {
    const stats = statOf(path);
    if (!stats) return MISSING;
    const stamp = stampFrom(stats);
    if (stamp !== "" && stamp === before?.stamp) return before;
    try {
      if (stats.isDirectory()) return { stamp, hash: hashOf(this.#describe(path)) };
      return { stamp, hash: hashOf(tryReadText(path) ?? (stats.isFile() ? readFileSync(path) : "\0special")) };
    } catch {
      return { stamp, hash: hashOf("\0unreadable") };
    }
  }
}
