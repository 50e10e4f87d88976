import { dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { isWithin, relativePath } from "./paths.js";
import type { SourceReader } from "./source-reader.js";

interface IgnoreList {
  readonly directory: string;
  readonly patterns: Ignore;
}

/** The ignore files of one repository. */
export class IgnoreFiles {
  readonly #root: string;
  readonly #reader: SourceReader;
  readonly #listsByDirectory = new Map<string, readonly IgnoreList[]>();

  constructor(root: string, reader: SourceReader) {
    this.#root = root;
    this.#reader = reader;
  }

  /** The deepest ignore file that mentions the path decides. */
  ignores(path: string, isDirectory: boolean): boolean {
    if (path === this.#root || !isWithin(this.#root, path)) return false;
    for (const { directory, patterns } of this.#listsFor(dirname(path))) {
      const { ignored, unignored } = patterns.test(relativePath(directory, path) + (isDirectory ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  #listsFor(directory: string): readonly IgnoreList[] {
    let lists = this.#listsByDirectory.get(directory);
    if (!lists) {
      const outer = directory === this.#root ? [] : this.#listsFor(dirname(directory));
      lists = [...this.#read(directory), ...outer];
      this.#listsByDirectory.set(directory, lists);
    }
    return lists;
  }

  #read(directory: string): IgnoreList[] {
    const paths = [join(directory, ".gitignore"), join(directory, ".ignore")];
    if (directory === this.#root) paths.unshift(join(this.#gitDirectory(), "info", "exclude"));
    const text = paths.map((path) => this.#reader.readLeniently(path) ?? "").join("\n");
    if (text.trim() === "") return [];
    return [{ directory, patterns: ignore({ ignoreCase: false, allowRelativePaths: true }).add(text) }];
  }

  /** In a linked worktree or a submodule, `.git` is a file that says where the directory is. */
  #gitDirectory(): string {
    const dotGit = join(this.#root, ".git");
    const link = this.#reader.readIfExists(dotGit)?.match(/^gitdir: (.+)/)?.[1];
    if (link === undefined) return dotGit;
    const own = resolve(this.#root, link);
    return resolve(own, this.#reader.readIfExists(join(own, "commondir"))?.trim() ?? ".");
  }
}
