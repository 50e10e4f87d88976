import { type Glob, parseGlob } from "../../analyzer/glob.js";
import { relativePath } from "./paths.js";

/** An `includes` list, anchored at a directory. The last glob that matches a path decides. */
export class Includes {
  readonly #lastFirst: readonly Glob[];
  readonly #base: string;
  readonly #enteredByDirectory = new Map<string, boolean>();

  constructor(globs: readonly string[], base: string) {
    this.#lastFirst = globs.map(parseGlob).reverse();
    this.#base = base;
  }

  /** Whether the list selects the file, whatever it says of the directories above. */
  matches(path: string): boolean {
    return this.#decide(relativePath(this.#base, path))?.negation === "";
  }

  /** Whether the list selects the file and excludes no directory above it. */
  includesFile(path: string): boolean {
    const relative = relativePath(this.#base, path);
    return this.#enters(parentOf(relative)) && this.#decide(relative)?.negation === "";
  }

  /** A directory that no glob mentions is entered, since one may select something inside it. */
  includesDirectory(path: string): boolean {
    return this.#enters(relativePath(this.#base, path));
  }

  #enters(directory: string): boolean {
    if (directory === "") return true;
    let isEntered = this.#enteredByDirectory.get(directory);
    if (isEntered === undefined) {
      isEntered = this.#enters(parentOf(directory)) && !this.#decide(directory)?.negation;
      this.#enteredByDirectory.set(directory, isEntered);
    }
    return isEntered;
  }

  #decide(relative: string): Glob | undefined {
    return this.#lastFirst.find(({ pattern }) => pattern.test(relative));
  }
}

function parentOf(relative: string): string {
  return relative.slice(0, Math.max(0, relative.lastIndexOf("/")));
}
