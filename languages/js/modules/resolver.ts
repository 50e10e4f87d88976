import { dirname, resolve } from "node:path";
import type * as OxcResolver from "oxc-resolver";
import { lazyPackage } from "../../../analyzer/lazy-package.js";

/** What a specifier names. */
export type Resolution =
  | { readonly kind: "file"; readonly path: string; readonly isExternal: boolean }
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

/** Resolves specifiers as a bundler does: tsconfig paths, package exports and imports, and workspace links. */
export class Resolver {
  readonly #unsaved: ReadonlyMap<string, string>;
  readonly #withTsconfig: OxcResolver.ResolverFactory;
  readonly #plain: OxcResolver.ResolverFactory;

  constructor(unsaved: ReadonlyMap<string, string>) {
    const options = {
      extensions: EXTENSIONS,
      extensionAlias: EXTENSION_ALIASES,
      conditionNames: ["import", "module", "node", "require", "default"],
      mainFields: ["module", "main"],
      builtinModules: true,
      nodePath: false,
    };
    this.#unsaved = unsaved;
    this.#plain = new (oxcResolver().ResolverFactory)(options);
    this.#withTsconfig = this.#plain.cloneWithOptions({ ...options, tsconfig: "auto" });
  }

  resolve(specifier: string, from: string): Resolution {
    if (specifier === "bun" || /^[a-z][a-z\d+.-]+:/.test(specifier)) return { kind: "builtin" };
    const request = specifier.replace(/(?<=.)[?#].*/, "");
    const { path, builtin, error } = this.#withTsconfig.resolveFileSync(from, request);
    if (builtin) return { kind: "builtin" };
    // A broken tsconfig fails every request, even one that does not need it.
    const found =
      path ??
      this.#plain.sync(dirname(from), request).path ??
      this.declarationsFor(request, from) ??
      this.#findUnsaved(request, from);
    if (found === undefined) return { kind: "missing", reason: error ?? "There is no such file." };
    return { kind: "file", path: found, isExternal: isExternal(found) };
  }

  /** The file that TypeScript would take the module's types from. */
  declarationsFor(specifier: string, from: string): string | undefined {
    return this.#withTsconfig.resolveDtsSync(from, specifier).path;
  }

  #findUnsaved(request: string, from: string): string | undefined {
    if (!request.startsWith(".")) return undefined;
    const path = resolve(dirname(from), request);
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ""), resolve(path, "index")];
    const candidates = [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
    return candidates.find((candidate) => this.#unsaved.has(candidate));
  }
}

export function isExternal(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}
