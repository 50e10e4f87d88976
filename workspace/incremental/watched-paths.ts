import { readdirSync } from "node:fs";
import { hashOf, stampOf } from "../files/fingerprints.js";
import { statOf } from "../files/paths.js";
import { tryReadText } from "../files/read.js";

interface Sighting {
  stamp: string;
  readonly hash: string;
}

/** The hash of a path that was seen in two states, and so matches neither. */
const UNSTEADY = "unsteady";

/** Files and directories, each remembered as it was when it was added. A directory is the list of its names. */
export class WatchedPaths extends Set<string> {
  readonly #sightings = new Map<string, Sighting>();

  /** Add a path before reading it, so that a change in between cannot go unnoticed. */
  override add(path: string): this {
    if (!this.has(path)) this.#sightings.set(path, sight(path));
    return super.add(path);
  }

  /** For a file that has been read already. */
  addRead(path: string, text: string | undefined): void {
    const hash = hashOf(text);
    const known = this.#sightings.get(path);
    if (known?.hash !== hash) this.#sightings.set(path, { stamp: "", hash: known ? UNSTEADY : hash });
    super.add(path);
  }

  /** For a path that may have changed since it was read. */
  addUnsteady(path: string): void {
    this.#sightings.set(path, { stamp: "", hash: UNSTEADY });
    super.add(path);
  }

  /** The paths that differ from how they were seen. From now on they are remembered as they are. */
  takeChanged(): string[] {
    const changed: string[] = [];
    for (const [path, before] of this.#sightings) {
      const now = sight(path, before);
      if (now.hash !== before.hash) changed.push(path);
      this.#sightings.set(path, now);
    }
    return changed;
  }
}

function sight(path: string, before?: Sighting): Sighting {
  const stats = statOf(path);
  if (!stats) return { stamp: "", hash: hashOf(undefined) };
  const stamp = stampOf(path);
  if (stamp !== "" && stamp === before?.stamp) return before;
  return { stamp, hash: hashOf(stats.isDirectory() ? listingOf(path) : (tryReadText(path) ?? "\0unreadable")) };
}

function listingOf(directory: string): string | undefined {
  try {
    return readdirSync(directory).sort().join("/");
  } catch {
    return undefined;
  }
}
