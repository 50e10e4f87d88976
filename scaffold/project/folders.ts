import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** A folder's entries in a fixed order, and none when it does not exist. */
export function entriesOf(folder: string): Dirent[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).sort((left, right) => byCodeUnits(left.name, right.name));
}

export function subfoldersOf(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
}

/** The paths of all files in `folder` and below it. */
export function filesUnder(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : path;
  });
}

/** `folder`, if it exists, and all folders below it. */
export function foldersUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return [folder, ...subfoldersOf(folder).flatMap((name) => foldersUnder(join(folder, name)))];
}

export function readIfPresent(path: string): string | undefined {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, "utf8") : undefined;
}

/** A relative path that reads the same on every platform. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}

/** Unlike `localeCompare`, this gives the same order on every machine. */
export function byCodeUnits(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}
