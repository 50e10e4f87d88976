import type * as Crypto from "node:crypto";
import { statSync } from "node:fs";
import { lazyPackage } from "../../analyzer/lazy-package.js";

const crypto = lazyPackage<typeof Crypto>("node:crypto");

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
    const { ctimeMs, mtimeMs, size, ino } = statSync(path);
    const tick = ctimeMs % 1000 === 0 ? 2500 : 50;
    return Date.now() - ctimeMs > tick ? `${ctimeMs} ${mtimeMs} ${size} ${ino}` : "";
  } catch {
    return "";
  }
}
