import { dirname, isAbsolute, join, resolve } from "node:path";
import type * as OxcResolver from "oxc-resolver";
import type { SharedHost } from "../../../analyzer/host.js";
import { lazyPackage } from "../../../analyzer/lazy-package.js";
import { aliasTargets, chainsWithReferences, type TsconfigLayer } from "../tsconfig.js";

/** What a specifier names. */
export type Resolution =
  | {
      readonly kind: "file";
      readonly path: string;
      readonly isExternal: boolean;
      /** Present when a tsconfig's `paths` or `baseUrl` lead to it. */
      readonly isAliased?: true;
      /** Present when a query such as `?raw` asks a bundler for another module, which it makes from the file. */
      readonly isTransformed?: true;
    }
  /** A module that the runtime provides, such as `node:fs`, or a URL. */
  | { readonly kind: "builtin" }
  | { readonly kind: "missing"; readonly reason: string };

const oxcResolver = lazyPackage<typeof OxcResolver>("oxc-resolver");

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".d.ts", ".json", ".node"];

/** TypeScript sources import each other under the names that they will have once compiled. */
const EXTENSION_ALIASES = {
  ".js": [".js", ".ts", ".tsx", ".jsx", ".d.ts"],
  ".jsx": [".jsx", ".tsx"],
  ".mjs": [".mjs", ".mts", ".d.mts"],
  ".cjs": [".cjs", ".cts", ".d.cts"],
  ".ts": [".ts", ".d.ts"],
};

/** A query, unless it is only a version or a time, as in `?v=2`, which loads the very same module anew. */
const TRANSFORMING_QUERY = /^[^?]+\?(?!(?:[tv]=[^&]*|\d*)$)/;

/** Resolves specifiers as a bundler does: tsconfig paths, package exports and imports, and workspace links. */
export class Resolver {
  readonly #host: SharedHost;
  readonly #tsconfigs = new Map<string, readonly TsconfigLayer[][]>();
  readonly #withTsconfig: OxcResolver.ResolverFactory;
  readonly #plain: OxcResolver.ResolverFactory;

  constructor(host: SharedHost) {
    const options = {
      extensions: EXTENSIONS,
      extensionAlias: EXTENSION_ALIASES,
      conditionNames: ["import", "module", "node", "require", "default"],
      mainFields: ["module", "main"],
      builtinModules: true,
      nodePath: false,
    };
    this.#host = host;
    this.#plain = new (oxcResolver().ResolverFactory)(options);
    this.#withTsconfig = this.#plain.cloneWithOptions({ ...options, tsconfig: "auto" });
  }

  resolve(specifier: string, from: string): Resolution {
    if (specifier === "bun" || /^[a-z][a-z\d+.-]+:/.test(specifier)) return { kind: "builtin" };
    const request = specifier.replace(/(?<=.)[?#].*/, "");
    const { path, builtin, error } = this.#withTsconfig.resolveFileSync(from, request);
    if (builtin) return { kind: "builtin" };
    const aliased = this.#findAliased(request, from);
    // A broken tsconfig fails every request, even one that does not need it.
    const found =
      path ??
      aliased ??
      this.#plain.sync(dirname(from), request).path ??
      this.declarationsFor(request, from) ??
      this.#findUnsaved(request, from);
    if (found === undefined) return { kind: "missing", reason: error ?? "There is no such file." };
    return {
      kind: "file",
      path: found,
      isExternal: isExternal(found),
      ...(aliased !== undefined && { isAliased: true }),
      ...(TRANSFORMING_QUERY.test(specifier) && { isTransformed: true }),
    };
  }

  /** The file that TypeScript would take the module's types from. */
  declarationsFor(specifier: string, from: string): string | undefined {
    return this.#withTsconfig.resolveDtsSync(from, specifier).path;
  }

  /** Unlike oxc's resolver, and like Biome, it uses a tsconfig whether or not that includes the importing file. */
  #findAliased(request: string, from: string): string | undefined {
    if (request.startsWith(".") || isAbsolute(request) || isExternal(from)) return undefined;
    for (const chain of this.#tsconfigsFor(dirname(from))) {
      for (const target of aliasTargets(chain, request)) {
        const path = this.#plain.sync(dirname(from), target).path ?? this.#plain.resolveDtsSync(from, target).path;
        if (path) return path;
      }
    }
    return undefined;
  }

  /** Those of the directory and above it, up to the root of its package if there are any by then. The nearest first. */
  #tsconfigsFor(directory: string): readonly TsconfigLayer[][] {
    let chains = this.#tsconfigs.get(directory);
    if (!chains) {
      const read = (path: string): string | undefined => this.#host.readFile(path);
      const own = ["tsconfig.json", "jsconfig.json"].flatMap((name) =>
        chainsWithReferences(join(directory, name), read),
      );
      const isTop =
        directory === this.#host.root ||
        directory === dirname(directory) ||
        (own.length > 0 && read(join(directory, "package.json")) !== undefined);
      chains = isTop ? own : [...own, ...this.#tsconfigsFor(dirname(directory))];
      this.#tsconfigs.set(directory, chains);
    }
    return chains;
  }

  #findUnsaved(request: string, from: string): string | undefined {
    if (!request.startsWith(".")) return undefined;
    const path = resolve(dirname(from), request);
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ""), resolve(path, "index")];
    const candidates = [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
    return candidates.find((candidate) => this.#host.unsaved.has(candidate));
  }
}

export function isExternal(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}
