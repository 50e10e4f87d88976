import type * as Crypto from "node:crypto";
import { type Stats, statSync } from "node:fs";
import { dirname } from "node:path";
import { lazyPackage } from "../../analyzer/lazy-package.js";
import { statOf } from "./paths.js";

const crypto = lazyPackage<typeof Crypto>("node:crypto");

const COARSE_TICK_MILLISECONDS = 2500;

/** Empty for a file that is not there. */
export function hashOf(text: string | Uint8Array | undefined): string {
  return text === undefined ? "" : crypto().hash("sha1", text, "base64");
}

/**
 * A cheap sign that a file is untouched. Empty for one that changed so recently that another change might get the
 * same times, which some file systems keep only to the second or two.
 */
export function stampOf(path: string): string {
  try {
    return stampFrom(statSync(path));
  } catch {
    return "";
  }
}

export function stampFrom({ ctimeMs, mtimeMs, size, ino }: Stats): string {
  const tick = ctimeMs % 1000 === 0 ? COARSE_TICK_MILLISECONDS : 50;
  return Date.now() - ctimeMs > tick ? `${ctimeMs} ${mtimeMs} ${size} ${ino}` : "";
}

/** Whether what is at `path` may have been written or replaced since `time`. */
export function wasTouchedSince(path: string, time: number): boolean {
  const isLater = (then: number): boolean =>
    Math.floor(then) > time - (then % 1000 === 0 ? COARSE_TICK_MILLISECONDS : 0);
  const stats = statOf(path);
  if (!stats || !isLater(stats.ctimeMs)) return false;
  // pnpm links a package's files into each project that installs it, and every new link counts as a change of the file.
  const isShared = stats.isFile() && stats.nlink > 1;
  return !isShared || isLater(stats.mtimeMs) || wasTouchedSince(dirname(path), time);
}
