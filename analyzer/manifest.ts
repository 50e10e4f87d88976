import { dirname, join } from "node:path";
import { defineService } from "./service.js";
import type { SourceFile } from "./source-file.js";

/** A file found on the way up from the linted one. */
export interface FoundFile {
  readonly path: string;
  readonly text: string;
}

/** The closest file with one of `names`, in the linted file's directory or above. */
export function findNearestFile(file: SourceFile, ...names: string[]): FoundFile | undefined {
  for (let directory = dirname(file.path); ; directory = dirname(directory)) {
    for (const name of names) {
      const path = join(directory, name);
      const text = file.readFile(path);
      if (text !== undefined) return { path, text };
    }
    if (dirname(directory) === directory) return undefined;
  }
}

type Dependencies = Readonly<Record<string, string>>;

/** A package.json, as its author wrote it. */
export interface Manifest {
  readonly name?: string;
  readonly type?: string;
  readonly dependencies?: Dependencies;
  readonly devDependencies?: Dependencies;
  readonly peerDependencies?: Dependencies;
  readonly optionalDependencies?: Dependencies;
  readonly [field: string]: unknown;
}

/** The package.json that governs the file, unless there is none or it is not valid. */
export const nearestManifest = defineService(function nearestManifest(file): Manifest | undefined {
  return parseManifest(findNearestFile(file, "package.json")?.text);
});

/** The version range with which the file's package depends on `name`, in any kind of dependency. */
export function dependencyRange(file: SourceFile, name: string): string | undefined {
  return rangesOf(file.get(nearestManifest), name)[0];
}

/** Each range with which a package depends on `name`: for running, for development, and as a peer. */
export function rangesOf(manifest: Manifest | undefined, name: string): string[] {
  const lists = [manifest?.dependencies, manifest?.devDependencies, manifest?.peerDependencies];
  return lists.map((list) => list?.[name]).filter((range) => typeof range === "string");
}

// Neighbouring files share a package.json, so the last one is worth keeping.
let last: { text: string; manifest: Manifest | undefined } | undefined;

/** The one reader of a package.json. Fixtures and templates hold broken ones, which say nothing until they are linted. */
export function parseManifest(text: string | undefined): Manifest | undefined {
  if (text === undefined) return undefined;
  if (last?.text !== text) last = { text, manifest: objectIn(text) };
  return last.manifest;
}

function objectIn(text: string): Manifest | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
