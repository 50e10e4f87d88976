import { dirname, isAbsolute, join, relative } from "node:path";
import type { CompilerOptions as KnownOptions } from "typescript/sync";
import type { Host } from "../../../../analyzer/host.js";
import { typescript } from "../compiler.js";
import { manifestsAbove, typescriptVersionAt, upwardsFrom } from "./manifests.js";

/** As TypeScript 7 parses them. It hands back some that it no longer follows. */
export interface Options extends KnownOptions {
  readonly baseUrl?: string;
  readonly pathsBasePath?: string;
  readonly esModuleInterop?: boolean;
}

/** The options that make TypeScript 7 read the tsconfig at `path` as the project's own TypeScript does. */
export function asOwnVersionReads(path: string, written: Options, host: Host): Options {
  const { ModuleKind, ModuleResolutionKind } = typescript();
  const version = typescriptVersionAt(dirname(path), host) ?? (hasRemovedOptions(written) ? 5 : undefined);
  const isEarlier = version !== undefined && version <= 5;
  const hasNodeModules = (written.module ?? ModuleKind.None) >= ModuleKind.Node16;
  const resolution =
    written.moduleResolution ?? (isEarlier && !hasNodeModules ? ModuleResolutionKind.Node10 : undefined);
  const ignoresExports = resolution === ModuleResolutionKind.Node10 || resolution === ModuleResolutionKind.Classic;
  return {
    ...(isEarlier && { strict: false, libReplacement: true, esModuleInterop: hasNodeModules }),
    ...((isEarlier || version === undefined) && withAllTypes(dirname(path), written, host)),
    ...written,
    ...(ignoresExports && {
      moduleResolution: ModuleResolutionKind.Bundler,
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
    }),
    paths: absolutePaths(written),
  };
}

/** The options that bring in every package of `@types`, besides those that are named. */
export function withAllTypes(directory: string, { types = [], typeRoots }: Options, host: Host): Options {
  const all = { types: [...new Set([...types, "*"])] };
  if (typeRoots || manifestsAbove(directory, host).length > 0) return all;
  // What is no package, such as a folder of specs, does not get the types of the folders around it.
  const within = [...upwardsFrom(directory)].filter((each) => !relative(host.root, each).startsWith(".."));
  return { ...all, typeRoots: within.map((each) => join(each, "node_modules", "@types")) } as Options;
}

function hasRemovedOptions({ baseUrl, moduleResolution, esModuleInterop, ignoreDeprecations }: Options): boolean {
  const { Classic, Node10 } = typescript().ModuleResolutionKind;
  const isRemoved = baseUrl !== undefined || moduleResolution === Classic || moduleResolution === Node10;
  return (isRemoved || esModuleInterop === false) && ignoreDeprecations !== "6.0";
}

/** `baseUrl` is where the targets of `paths` start, and where a specifier that no pattern matches is looked for. */
function absolutePaths({ paths, baseUrl, pathsBasePath }: Options): Options["paths"] {
  const all = baseUrl === undefined ? paths : { ...paths, "*": paths?.["*"] ?? ["*"] };
  const rooted = (target: string): string => (isAbsolute(target) ? target : `${baseUrl ?? pathsBasePath}/${target}`);
  return all && Object.fromEntries(Object.entries(all).map(([pattern, targets]) => [pattern, targets?.map(rooted)]));
}
