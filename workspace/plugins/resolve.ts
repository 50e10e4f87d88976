import { join } from "node:path";
import { type NapiResolveOptions, ResolverFactory } from "oxc-resolver";

export type ImportKind = "import" | "require";

const OPTIONS: NapiResolveOptions = {
  extensions: [".ts", ".mts", ".cts", ".js", ".mjs", ".cjs", ".json", ".node"],
  extensionAlias: { ".js": [".js", ".ts"], ".mjs": [".mjs", ".mts"], ".cjs": [".cjs", ".cts"] },
  mainFields: ["main", "module"],
};

export interface Resolved {
  readonly path: string;
  readonly packageJsonPath?: string;
}

export type Resolve = (specifier: string, fromDirectory: string, kind: ImportKind) => Resolved | undefined;

/** Node's resolution with TypeScript's additions. It remembers what it saw on disk, so make one for each load. */
export function createResolver(): Resolve {
  const base = new ResolverFactory(OPTIONS);
  return (specifier, fromDirectory, kind) => {
    const other = kind === "import" ? "require" : "import";
    const attempts: NapiResolveOptions[] = [
      { conditionNames: ["node", kind] },
      { conditionNames: ["node", other] },
      { conditionNames: ["node", kind], tsconfig: "auto" },
    ];
    for (const attempt of attempts) {
      const resolver = base.cloneWithOptions({ ...OPTIONS, ...attempt });
      const { path, packageJsonPath } = resolver.resolveFileSync(join(fromDirectory, "index.ts"), specifier);
      if (path) return { path, packageJsonPath };
    }
    return undefined;
  };
}
