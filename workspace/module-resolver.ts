import { join } from "node:path";
import type * as OxcResolver from "oxc-resolver";
import { lazyPackage } from "../analyzer/lazy-package.js";
import { aliasTargets, tsconfigChain } from "../languages/js/tsconfig.js";
import { ancestry } from "./files/paths.js";
import { tryReadText } from "./files/read.js";

/** How a module is asked for, and whether by a plugin's own code, which may be TypeScript, or by a library. */
export type Manner = `${"own" | "library"} ${"import" | "require"}`;

export interface Resolved {
  readonly path: string;
  readonly packageJsonPath?: string;
  /** Whether its extension or its package.json makes it an ES module. */
  readonly isDeclaredModule: boolean;
  /** Whether a tsconfig's `paths` or `baseUrl` led to it. */
  readonly isAliased: boolean;
}

const oxcResolver = lazyPackage<typeof OxcResolver>("oxc-resolver");

const AS_NODE: OxcResolver.NapiResolveOptions = { extensions: [".js", ".json", ".node"], moduleType: true };
const AS_TYPESCRIPT: OxcResolver.NapiResolveOptions = {
  ...AS_NODE,
  extensions: [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json", ".node"],
  extensionAlias: {
    ".js": [".js", ".ts", ".tsx"],
    ".jsx": [".jsx", ".tsx"],
    ".mjs": [".mjs", ".mts"],
    ".cjs": [".cjs", ".cts"],
  },
  mainFields: ["main", "module"],
};

/** Node's resolution, with TypeScript's additions for a plugin's own code. It remembers what it saw on disk. */
export class ModuleResolver {
  #base: OxcResolver.ResolverFactory | undefined;

  resolve(specifier: string, directory: string, manner: Manner): Resolved | undefined {
    const [kind, otherKind] = manner.endsWith("import") ? ["import", "require"] : ["require", "import"];
    if (manner.startsWith("library")) return this.#attempt(specifier, directory, kind, AS_NODE);
    const direct =
      this.#attempt(specifier, directory, kind, AS_TYPESCRIPT) ??
      this.#attempt(specifier, directory, otherKind, AS_TYPESCRIPT);
    if (direct) return direct;

    let aliased = this.#attempt(specifier, directory, kind, { ...AS_TYPESCRIPT, tsconfig: "auto" });
    for (const target of aliased ? [] : targetsInPackage(specifier, directory)) {
      aliased ??= this.#attempt(target, directory, kind, AS_TYPESCRIPT);
    }
    return aliased && { ...aliased, isAliased: true };
  }

  #attempt(
    specifier: string,
    directory: string,
    kind: string,
    base: OxcResolver.NapiResolveOptions,
  ): Resolved | undefined {
    const options = { ...base, conditionNames: ["node", "node-addons", "module-sync", kind] };
    this.#base ??= new (oxcResolver().ResolverFactory)(options);
    const resolver = this.#base.cloneWithOptions(options);
    const { path, packageJsonPath, moduleType } = resolver.resolveFileSync(join(directory, "index.ts"), specifier);
    return path ? { path, packageJsonPath, isDeclaredModule: moduleType === "module", isAliased: false } : undefined;
  }
}

/**
 * Where the tsconfigs of an installed package send `specifier`. The resolver ignores those, and would fail on a base that
 * only the package's author has installed.
 */
function targetsInPackage(specifier: string, directory: string): string[] {
  const folders = ancestry(directory).filter((folder) => /[\\/]node_modules[\\/]/.test(folder));
  return folders.flatMap((folder) =>
    aliasTargets(tsconfigChain(join(folder, "tsconfig.json"), tryReadText), specifier),
  );
}
