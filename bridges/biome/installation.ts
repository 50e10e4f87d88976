import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const MANIFEST = "@biomejs/biome/package.json";

/** A project's copy of `@biomejs/biome`. */
export interface Installation {
  /** The package's directory, with links followed. */
  readonly directory: string;
  readonly version: string;
}

/** The copy in the first of `directories` that has one. `exists` is asked about each place where one could be. */
export function findBiome(directories: readonly string[], exists: (path: string) => boolean): Installation | undefined {
  const manifest =
    directories.map((directory) => join(directory, "node_modules", MANIFEST)).find(exists) ??
    (process.versions.pnp ? resolveFrom(directories[0] ?? ".", MANIFEST) : undefined);
  return manifest === undefined
    ? undefined
    : { directory: dirname(realpathSync(manifest)), version: versionIn(manifest) };
}

/** Whether its version is `minimum`, given as `major.minor`, or later. */
export function isAtLeast({ version }: Installation, minimum: string): boolean {
  const [[major = 0, minor = 0], [leastMajor = 0, leastMinor = 0]] = [partsOf(version), partsOf(minimum)];
  return major > leastMajor || (major === leastMajor && minor >= leastMinor);
}

/** Where Node finds `specifier` from `directory`. */
export function resolveFrom(directory: string, specifier: string): string | undefined {
  try {
    return createRequire(join(directory, "package.json")).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** The version in a package.json, or an empty text for one that is damaged. */
export function versionIn(manifest: string): string {
  try {
    return String(JSON.parse(readFileSync(manifest, "utf8")).version ?? "");
  } catch {
    return "";
  }
}

function partsOf(version: string): number[] {
  return version.split(".").map(Number);
}
