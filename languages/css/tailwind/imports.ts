import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type * as OxcResolver from "oxc-resolver";
import { lazyPackage } from "../../../analyzer/lazy-package.js";

const oxcResolver = lazyPackage<typeof OxcResolver>("oxc-resolver");

const OPTIONS = {
  extensions: [".css"],
  conditionNames: ["style"],
  mainFields: ["main"],
  mainFiles: [],
  nodePath: false,
};

/** Finds the style sheet that an `@import` names: beside the importing one, by a tsconfig's paths, or in a package. */
export class ImportResolver {
  readonly #read: (path: string) => string | undefined;
  /** The project's root, also without links, since that is how the files of packages are named. */
  readonly #roots: readonly string[];
  #resolver: OxcResolver.ResolverFactory | undefined;

  constructor(root: string, read: (path: string) => string | undefined) {
    this.#read = read;
    this.#roots = existsSync(root) ? [root, realpathSync(root)] : [root];
  }

  /** Biome reads no style sheet outside the project, so the classes that one declares must stay unknown. */
  isInProject(path: string): boolean {
    return this.#roots
      .map((root) => relative(root, path))
      .some((way) => !/^\.\.(?:[\\/]|$)/.test(way) && !isAbsolute(way));
  }

  resolve(specifier: string, from: string): string | undefined {
    const request = specifier.replace(/\?.*/, "");
    const beside = resolve(dirname(from), request);
    const local = [beside, `${beside}.css`].find((path) => isStyleSheet(path) && this.#read(path) !== undefined);
    if (local || request.startsWith(".")) return local;

    const directories = directoriesAbove(from).filter((directory) => this.isInProject(directory));
    const owner = directories.find((directory) => this.#read(join(directory, "package.json")) !== undefined);
    if (owner === undefined) return undefined;
    // The resolver reads the disk itself. Reading what decides its answer lets a result follow an install or an edit.
    const manifest = join("node_modules", /^(?:@[^/]*\/)?[^/]*/.exec(request)?.[0] ?? "", "package.json");
    for (const name of [manifest, "tsconfig.json"]) {
      directories.some((directory) => this.#read(join(directory, name)) !== undefined);
    }
    this.#resolver ??= new (oxcResolver().ResolverFactory)(OPTIONS);
    // A broken tsconfig fails every request, even one that does not need it.
    const path =
      this.#resolver.cloneWithOptions({ ...OPTIONS, tsconfig: "auto" }).resolveFileSync(from, request).path ??
      this.#resolver.sync(owner, request).path;
    return path && isStyleSheet(path) ? path : undefined;
  }
}

function directoriesAbove(path: string): string[] {
  const directory = dirname(path);
  return directory === path ? [] : [directory, ...directoriesAbove(directory)];
}

function isStyleSheet(path: string): boolean {
  return /\.s?css$/.test(path);
}
