import { dirname, isAbsolute, join, resolve } from "node:path";
import type * as Jsonc from "jsonc-parser";
import { lazyPackage } from "../../analyzer/lazy-package.js";
import { findNearestFile } from "../../analyzer/manifest.js";
import { defineService } from "../../analyzer/service.js";
import type { JsFile } from "./file.js";

const jsonc = lazyPackage<typeof Jsonc>("jsonc-parser");

/** A tsconfig's `compilerOptions`, as written. */
export interface CompilerOptions {
  readonly jsx?: string;
  readonly jsxFactory?: string;
  readonly jsxFragmentFactory?: string;
  readonly reactNamespace?: string;
  readonly emitDecoratorMetadata?: boolean;
  readonly [option: string]: unknown;
}

interface Tsconfig {
  readonly extends?: unknown;
  readonly compilerOptions?: CompilerOptions;
}

/** One file of those that make up a tsconfig. */
export interface TsconfigLayer {
  readonly path: string;
  readonly options: CompilerOptions;
}

type ReadFile = (path: string) => string | undefined;

/** The options of the nearest tsconfig.json or jsconfig.json, with those that it extends. Empty when there is none. */
export const compilerOptions = defineService(function compilerOptions(file: JsFile): CompilerOptions {
  const nearest = findNearestFile(file, "tsconfig.json", "jsconfig.json");
  const chain = nearest ? tsconfigChain(nearest.path, (path) => file.readFile(path)) : [];
  return Object.assign({}, ...chain.map(({ options }) => options));
});

/** What the tsconfig at `path` extends, from the bottom up, and then itself. A file that is missing is left out. */
export function tsconfigChain(path: string, read: ReadFile, extendedBy: readonly string[] = []): TsconfigLayer[] {
  const text = extendedBy.includes(path) ? undefined : read(path);
  if (text === undefined) return [];
  const tsconfig = parseTsconfig(path, text);
  const inherited = [tsconfig.extends].flat().flatMap((specifier) => {
    const base = typeof specifier === "string" && findBase(specifier, dirname(path), read);
    return base ? tsconfigChain(base, read, [...extendedBy, path]) : [];
  });
  return [...inherited, { path, options: tsconfig.compilerOptions ?? {} }];
}

const parsed = new Map<string, { readonly text: string; readonly tsconfig: Tsconfig }>();

/** Many files share a tsconfig. */
function parseTsconfig(path: string, text: string): Tsconfig {
  const known = parsed.get(path);
  if (known?.text === text) return known.tsconfig;
  const tsconfig: Tsconfig = jsonc().parse(text, [], { allowTrailingComma: true }) ?? {};
  parsed.set(path, { text, tsconfig });
  return tsconfig;
}

function findBase(specifier: string, directory: string, read: ReadFile): string | undefined {
  const isPath = specifier.startsWith(".") || isAbsolute(specifier);
  const target = isPath ? resolve(directory, specifier) : join(directory, "node_modules", specifier);
  const found = [target, `${target}.json`, join(target, "tsconfig.json")].find((path) => read(path) !== undefined);
  return found || isPath || dirname(directory) === directory ? found : findBase(specifier, dirname(directory), read);
}
