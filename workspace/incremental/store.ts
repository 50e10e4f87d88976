import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { escapeNonAscii } from "../files/ascii.js";
import { hashOf } from "../files/fingerprints.js";
import { writeAtomically } from "../files/write.js";
import type { CacheContents } from "./entry.js";

/** Where a cache lives between runs. */
export interface CacheStore<Contents = CacheContents> {
  load(): Contents | undefined;
  save(contents: Contents): void;
  clear(): void;
}

/** Finds the store for one `variant` of a run over `fileCount` files of the project at `root`, if it is to have one. */
export type CacheHome = (root: string, variant: object, fileCount: number) => CacheStore | undefined;

/** A home that keeps any plain data. */
export type DiskHome = <Contents>(...subject: Parameters<CacheHome>) => CacheStore<Contents> | undefined;

const PREFIX = "results-";
const MAX_VARIANTS = 16;
/** Reading this much of a cache takes about as long as checking one more file would. */
const BYTES_WORTH_A_FILE = 256 * 1024;

/** In `directory`, or else beside the project's packages if it has any. */
export function cacheOnDisk(directory?: string): DiskHome {
  return (root, variant, fileCount) => {
    if (directory !== undefined) return diskStore(directory, variant, fileCount);
    const packages = join(root, "node_modules");
    return existsSync(packages) ? diskStore(join(packages, ".cache", "ecotone"), variant, fileCount) : undefined;
  };
}

export function cacheInMemory(): CacheHome {
  const stores = new Map<string, CacheStore>();
  return (_root, variant) => {
    const key = JSON.stringify(variant);
    if (!stores.has(key)) stores.set(key, memoryStore());
    return stores.get(key);
  };
}

/**
 * One file for each `variant` of a run, so that `lint` and `check` do not evict each other. Nothing where the file is
 * so large that checking `fileCount` files afresh is quicker. A cache that cannot be read or written is no error.
 */
function diskStore<Contents>(directory: string, variant: object, fileCount: number): CacheStore<Contents> | undefined {
  const path = join(directory, PREFIX + hashOf(JSON.stringify(variant)).replace(/\W/g, "").slice(0, 16));
  const size = attempt(() => statSync(path).size);
  if (size !== undefined && size > (fileCount + 1) * BYTES_WORTH_A_FILE) return undefined;
  return {
    load: () =>
      attempt(() => {
        const bytes = readFileSync(path);
        const json = bytes.subarray(bytes.indexOf("\n") + 1);
        const isWhole = bytes.toString("latin1", 0, bytes.length - json.length) === `${hashOf(json)}\n`;
        return isWhole ? (JSON.parse(json.toString("latin1")) as Contents) : undefined;
      }),
    save: (contents) =>
      attempt(() => {
        const json = escapeNonAscii(JSON.stringify(contents));
        mkdirSync(directory, { recursive: true });
        writeAtomically(path, `${hashOf(json)}\n${json}`);
        if (size === undefined) dropOldVariants(directory);
      }),
    clear: () => attempt(() => rmSync(path)),
  };
}

export function memoryStore(): CacheStore {
  let kept: CacheContents | undefined;
  return {
    load: () => kept,
    save(contents) {
      kept = contents;
    },
    clear() {
      kept = undefined;
    },
  };
}

function dropOldVariants(directory: string): void {
  const names = readdirSync(directory).filter((name) => name.startsWith(PREFIX) && name.length === PREFIX.length + 16);
  const files = names.map((name) => join(directory, name)).map((path) => ({ path, time: statSync(path).mtimeMs }));
  for (const { path } of files.sort((left, right) => right.time - left.time).slice(MAX_VARIANTS)) rmSync(path);
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
