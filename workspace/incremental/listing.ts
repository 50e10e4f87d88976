import { type Dirent, readdirSync, readlinkSync, realpathSync } from "node:fs";
import type { Folder } from "../../analyzer/host.js";
import { isJsPath } from "../../languages/js/dialect.js";
import { childPath, statOf } from "../files/paths.js";

/** All that a search for a module could learn of a directory. Logs and editors' swap files come and go unnoticed. */
export function describeDirectory(directory: string): string {
  const entries = entriesOf(directory).map((entry) => {
    if (entry.isSymbolicLink()) return `${entry.name} -> ${readlinkSync(childPath(directory, entry.name))}`;
    return entry.isDirectory() ? `${entry.name}/` : entry.name;
  });
  return [realpathSync.native(directory), ...entries.sort()].join("\0");
}

/** Nothing where there is no directory that can be listed. */
export function listFolders(directory: string): Folder[] | undefined {
  try {
    return entriesOf(directory).flatMap((entry) => {
      const [{ name }, path] = [entry, childPath(directory, entry.name)];
      if (entry.isDirectory()) return { name, path };
      return entry.isSymbolicLink() && statOf(path)?.isDirectory() ? { name, path: realpathSync.native(path) } : [];
    });
  } catch {
    return undefined;
  }
}

function entriesOf(directory: string): Dirent[] {
  // Tools, this one among them, write to `node_modules/.cache` as they run.
  return readdirSync(directory, { withFileTypes: true }).filter((entry) =>
    entry.isFile() ? isJsPath(entry.name) || entry.name.endsWith(".json") : entry.name !== ".cache",
  );
}
