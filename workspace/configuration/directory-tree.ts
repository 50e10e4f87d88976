import { basename, dirname } from "node:path";
import { readsType } from "../../bridges/biome/file-types.js";
import type { FileFilter } from "../files/collect.js";
import type { IgnoreFiles } from "../files/ignore-files.js";
import { ancestry, isWithin, statOf } from "../files/paths.js";
import { isConfigurationName } from "./loading/discover.js";
import type { Scope } from "./scope.js";

const NEVER_ENTERED = new Set(["node_modules", ".git", ".hg", ".svn", ".yarn", ".DS_Store"]);
/** Package managers own these. */
const PROTECTED = new Set(["composer.lock", "npm-shrinkwrap.json", "package-lock.json", "yarn.lock"]);

interface Directory {
  readonly scope: Scope;
  readonly isExcluded: boolean;
}

export interface TreeOptions {
  readonly root: string;
  readonly rootScope: Scope;
  readonly ignoreFiles: IgnoreFiles | undefined;
  /** A text that is no file on disk. Only ignore files and protected names exclude it. */
  readonly virtualPath: string | undefined;
  /** The scope that starts at a directory below the root, if it holds a configuration. */
  openNested(directory: string): Promise<Scope | undefined>;
}

/** Knows which configuration governs each directory, and what is excluded. Each directory is looked at once. */
export class DirectoryTree implements FileFilter {
  readonly #directories = new Map<string, Promise<Directory>>();
  readonly #options: TreeOptions;

  constructor(options: TreeOptions) {
    this.#options = options;
  }

  async scopeOf(file: string): Promise<Scope> {
    return (await this.#directory(dirname(file))).scope;
  }

  async enter(directory: string): Promise<((file: string) => boolean) | undefined> {
    const { scope, isExcluded } = await this.#directory(directory);
    return isExcluded ? undefined : (file) => this.#includes(file, scope);
  }

  async isForOtherTool(file: string): Promise<boolean> {
    const { biome, eslint } = await this.scopeOf(file);
    if (eslint?.settingsIn(dirname(file))) return true;
    return typeof biome !== "string" && readsType(biome.installation, file);
  }

  async isIgnored(path: string): Promise<boolean> {
    const { virtualPath, ignoreFiles } = this.#options;
    if (path === virtualPath) {
      return PROTECTED.has(basename(path)) || ancestry(path).some((each) => ignoreFiles?.ignores(each, each !== path));
    }
    if (statOf(path)?.isDirectory()) return (await this.#directory(path)).isExcluded;
    return !(await this.enter(dirname(path)))?.(path);
  }

  #includes(file: string, scope: Scope): boolean {
    const { root, ignoreFiles } = this.#options;
    const name = basename(file);
    if (PROTECTED.has(name) || NEVER_ENTERED.has(name)) return false;
    if (isConfigurationName(name) && dirname(file) === root) return true;
    return (scope.files?.includesFile(file) ?? true) && !ignoreFiles?.ignores(file, false);
  }

  #directory(path: string): Promise<Directory> {
    let directory = this.#directories.get(path);
    if (!directory) {
      directory = this.#examine(path);
      this.#directories.set(path, directory);
    }
    return directory;
  }

  async #examine(path: string): Promise<Directory> {
    const { root, rootScope, ignoreFiles, openNested } = this.#options;
    if (isWithin(path, root) || dirname(path) === path) return { scope: rootScope, isExcluded: false };
    const { scope, isExcluded } = await this.#directory(dirname(path));
    if (isExcluded || NEVER_ENTERED.has(basename(path))) return { scope, isExcluded: true };
    if (scope.files?.includesDirectory(path) === false || ignoreFiles?.ignores(path, true))
      return { scope, isExcluded: true };
    const nested = isWithin(root, path) ? await openNested(path) : undefined;
    return { scope: nested ?? scope, isExcluded: false };
  }
}
