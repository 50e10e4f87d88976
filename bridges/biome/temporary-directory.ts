import { lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";

const PREFIX = "ecotone-biome-";
const ABANDONED_MILLISECONDS = 6 * 60 * 60 * 1000;

let isSwept = false;

/** A directory that only this user can read, and in which Biome will look at files. */
export function createTemporaryDirectory(): string {
  const parent = realpathSync(tmpdir());
  if (parent.split(sep).includes("node_modules")) {
    throw new Error(`it ignores the temporary directory ${parent}. Set TMPDIR to one outside node_modules`);
  }
  if (!isSwept) removeAbandoned(parent);
  isSwept = true;
  return mkdtempSync(join(parent, PREFIX));
}

/** A run that is killed leaves its directory behind. */
function removeAbandoned(parent: string): void {
  for (const name of readdirSync(parent).filter((each) => each.startsWith(PREFIX))) {
    try {
      const stats = lstatSync(join(parent, name));
      const isOurs = stats.isDirectory() && stats.uid === (process.getuid?.() ?? 0);
      if (isOurs && Date.now() - stats.mtimeMs > ABANDONED_MILLISECONDS)
        rmSync(join(parent, name), { recursive: true });
    } catch {
      // Another run has removed it meanwhile.
    }
  }
}
