import { dirname, isAbsolute, join, relative } from "node:path";
import type { CompilerOptions } from "typescript/sync";
import type { Host } from "../../../../analyzer/host.js";
import { typescript } from "../compiler.js";
import { manifestsAbove, typescriptVersionAt, upwardsFrom } from "./manifests.js";

/** As TypeScript 7 parses them. It hands back some that it no longer follows. */
export interface ParsedOptions extends CompilerOptions {
  readonly baseUrl?: string;
  readonly pathsBasePath?: string;
  readonly esModuleInterop?: boolean;
}

/** Compiler options as a tsconfig spells them, to lay over those that it has. */
export type Overrides = Readonly<Record<string, unknown>>;

/** What makes TypeScript 7 read the tsconfig at `path` as the project's own TypeScript does. */
export function overridesFor(path: string, options: ParsedOptions, host: Host): Overrides {
  const { ModuleKind, ModuleResolutionKind } = typescript();
  const version = typescriptVersionAt(dirname(path), host) ?? (hasRemovedOptions(options) ? 5 : undefined);
  const isEarlier = version !== undefined && version <= 5;
  const hasNodeModules = (options.module ?? ModuleKind.None) >= ModuleKind.Node16;
  const ignoresExports =
    options.moduleResolution === undefined
      ? isEarlier && !hasNodeModules
      : options.moduleResolution <= ModuleResolutionKind.Node10;
  const listsNoTypes = !options.types && (isEarlier || version === undefined);
  // `null` undoes what would otherwise be inherited from a base that has overrides too.
  return {
    strict: options.strict ?? !isEarlier,
    libReplacement: options.libReplacement ?? isEarlier,
    esModuleInterop: options.esModuleInterop ?? (!isEarlier || hasNodeModules),
    paths: absolutePaths(options) ?? null,
    resolvePackageJsonExports: ignoresExports ? false : (options.resolvePackageJsonExports ?? null),
    resolvePackageJsonImports: ignoresExports ? false : (options.resolvePackageJsonImports ?? null),
    ...(ignoresExports && { moduleResolution: "bundler" }),
    ...(listsNoTypes && withAllTypes(dirname(path), options, host)),
  };
}

/** Brings in every package of `@types`, besides those that are named. */
export function withAllTypes(directory: string, { types = [], typeRoots }: ParsedOptions, host: Host): Overrides {
  const all = { types: [...new Set([...types, "*"])] };
  if (typeRoots || manifestsAbove(directory, host).length > 0) return all;
  // What is no package, such as a folder of specs, does not get the types of the folders around it.
  const within = [...upwardsFrom(directory)].filter((each) => !relative(host.root, each).startsWith(".."));
  return { ...all, typeRoots: within.map((each) => join(each, "node_modules", "@types")) };
}

function hasRemovedOptions({ baseUrl, moduleResolution, esModuleInterop, ignoreDeprecations }: ParsedOptions): boolean {
  const isOld = moduleResolution !== undefined && moduleResolution <= typescript().ModuleResolutionKind.Node10;
  return (isOld || baseUrl !== undefined || esModuleInterop === false) && ignoreDeprecations !== "6.0";
}

/** `baseUrl` is where the targets of `paths` start, and where a specifier that no pattern matches is looked for. */
function absolutePaths({ paths, baseUrl, pathsBasePath }: ParsedOptions): ParsedOptions["paths"] {
  const all = baseUrl === undefined ? paths : { ...paths, "*": paths?.["*"] ?? ["*"] };
  const rooted = (target: string): string => (isAbsolute(target) ? target : `${baseUrl ?? pathsBasePath}/${target}`);
  return all && Object.fromEntries(Object.entries(all).map(([pattern, targets]) => [pattern, targets?.map(rooted)]));
}
