import { type Dirent, lstatSync, readdirSync, realpathSync } from "node:fs";
import { fileTypeOf } from "../../languages/file-types.js";
import type { Problem } from "../problem.js";
import { causeOf, childPath, isWithin, statOf } from "./paths.js";

export interface CollectedFiles {
  /** Absolute and sorted; each of a known type. */
  readonly files: string[];
  readonly problems: Problem[];
  /** Paths that were named, but that the configuration excludes. */
  readonly ignored: string[];
  /** Files that were named, but are of no known type. */
  readonly unknown: string[];
  /** Set when there are more files, which are left to other runs. */
  readonly isPartial?: boolean;
}

export interface FileFilter {
  /** A test for the directory's files, or `undefined` when the whole directory is excluded. */
  enter(directory: string): Promise<((file: string) => boolean) | undefined>;
  isIgnored(path: string): Promise<boolean>;
  /** Whether the project's Biome reads a file of this type, or its ESLint may. */
  isForOtherTool(file: string): Promise<boolean>;
}

/** The files at or below the absolute `paths`. Links are followed, and a file with several names is listed once. */
export async function collectFiles(paths: readonly string[], filter: FileFilter): Promise<CollectedFiles> {
  const walk = new Walk(filter);
  const ignored: string[] = [];
  const unknown: string[] = [];
  for (const path of new Set(paths)) {
    const stats = statOf(path);
    if (!stats && !isLink(path))
      walk.report("error", path, "There is no such file or directory, or it is out of reach.");
    else if (await filter.isIgnored(path)) ignored.push(path);
    else if (stats && !stats.isDirectory() && !(stats.isFile() && (await isKnown(path, filter)))) unknown.push(path);
    else walk.unresolved.push(path);
  }
  await walk.run();
  return { files: [...walk.filesByRealPath.values()].sort(), problems: walk.problems, ignored, unknown };
}

class Walk {
  readonly filesByRealPath = new Map<string, string>();
  readonly problems: Problem[] = [];
  /** Named paths, then links as they are met. Links wait so that a file is listed under its own name if it can be. */
  readonly unresolved: string[] = [];
  readonly #visited = new Set<string>();
  readonly #filter: FileFilter;

  constructor(filter: FileFilter) {
    this.#filter = filter;
  }

  async run(): Promise<void> {
    for (const path of this.unresolved) {
      const stats = statOf(path);
      if (!stats) this.report("warn", path, "This symbolic link leads nowhere: its target is missing, or is a loop.");
      else if (stats.isDirectory()) await this.#visit(path, realpathSync.native(path));
      else if (stats.isFile() && (await isKnown(path, this.#filter))) this.#add(path, realpathSync.native(path));
    }
  }

  report(severity: Problem["severity"], path: string, message: string): void {
    this.problems.push({ category: severity === "error" ? "fs/cantRead" : "fs/symlink", severity, message, path });
  }

  async #visit(directory: string, realDirectory: string): Promise<void> {
    // Under a link's name, the configuration may include files that it leaves out under their own.
    const visit = `${directory === realDirectory} ${realDirectory}`;
    if (this.#visited.has(visit)) return;
    const includes = await this.#filter.enter(directory);
    if (!includes) return;
    this.#visited.add(visit);
    for (const entry of this.#list(directory)) {
      const path = childPath(directory, entry.name);
      const realPath = childPath(realDirectory, entry.name);
      if (entry.isDirectory()) await this.#visit(path, realPath);
      else if (entry.isFile()) {
        if ((fileTypeOf(path) || (await this.#filter.isForOtherTool(path))) && includes(path))
          this.#add(path, realPath);
      } else if (entry.isSymbolicLink() && !leadsUp(realPath) && !(await this.#filter.isIgnored(path))) {
        this.unresolved.push(path);
      }
    }
  }

  #add(path: string, realPath: string): void {
    if (!this.filesByRealPath.has(realPath)) this.filesByRealPath.set(realPath, path);
  }

  #list(directory: string): Dirent[] {
    try {
      return readdirSync(directory, { withFileTypes: true });
    } catch (error) {
      this.report("error", directory, `This directory cannot be read: ${causeOf(error)}.`);
      return [];
    }
  }
}

async function isKnown(file: string, filter: FileFilter): Promise<boolean> {
  return fileTypeOf(file) !== undefined || filter.isForOtherTool(file);
}

/** A link to one of its own ancestors is a loop, and would pull in everything beside the project as well. */
function leadsUp(link: string): boolean {
  return statOf(link)?.isDirectory() === true && isWithin(realpathSync.native(link), link);
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
