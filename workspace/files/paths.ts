import { type Stats, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";

/** Whether `path` is `directory` or lies below it. Both are absolute and normalised. */
export function isWithin(directory: string, path: string): boolean {
  return path.startsWith(directory) && (path.length === directory.length || path[prefixLength(directory) - 1] === sep);
}

/** `path` as seen from `directory`, with `/` separators. A path outside it stays absolute. */
export function relativePath(directory: string, path: string): string {
  const relative = isWithin(directory, path) ? path.slice(prefixLength(directory)) : path;
  return sep === "/" ? relative : relative.replaceAll(sep, "/");
}

/** `resolve`, without the cost of normalising a path that needs none. */
export function absolutePath(cwd: string, path: string): string {
  return sep === "/" && path[0] === "/" && !/\/\.{0,2}(?:\/|$)/.test(path) ? path : resolve(cwd, path);
}

/** `join` for one plain name, without the cost of normalising. */
export function childPath(directory: string, name: string): string {
  return directory.endsWith(sep) ? directory + name : directory + sep + name;
}

/** `directory` and every directory above it. */
export function ancestry(directory: string): string[] {
  return dirname(directory) === directory ? [directory] : [directory, ...ancestry(dirname(directory))];
}

/** What is at `path` once links are followed, or `undefined` when that leads nowhere. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Why a file system call failed, without the path that Node repeats in its message. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return (/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message).replace(/\.$/, "");
}

function prefixLength(directory: string): number {
  return directory.endsWith(sep) ? directory.length : directory.length + 1;
}
