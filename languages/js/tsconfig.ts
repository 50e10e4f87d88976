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
  readonly references?: unknown;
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

/** The tsconfig at `path` and those that it lists under `references`, each as its chain. */
export function chainsWithReferences(path: string, read: ReadFile): TsconfigLayer[][] {
  const text = read(path);
  if (text === undefined) return [];
  const referenced = [parseTsconfig(path, text).references].flat().flatMap((reference) => {
    const target = Object(reference).path;
    return (typeof target === "string" && findBase(resolve(dirname(path), target), dirname(path), read)) || [];
  });
  return [path, ...referenced].map((each) => tsconfigChain(each, read));
}

/** The absolute paths that a tsconfig's `paths` and `baseUrl` offer for a bare specifier, the best first. */
export function aliasTargets(chain: readonly TsconfigLayer[], specifier: string): string[] {
  const withPaths = chain.findLast(({ options }) => options.paths);
  const withBase = chain.findLast(({ options }) => typeof options.baseUrl === "string");
  const expand = (path: string): string => path.replace(/^\$\{configDir\}/, () => dirname(chain.at(-1)?.path ?? ""));
  const base = withBase && resolve(dirname(withBase.path), expand(String(withBase.options.baseUrl)));
  const targets = mapThrough(Object(withPaths?.options.paths), specifier);
  const mapped = targets.map((target) => resolve(base ?? dirname(withPaths?.path ?? ""), expand(target)));
  return base ? [...mapped, resolve(base, specifier)] : mapped;
}

/** As in TypeScript, an exact pattern wins, and then the one with the longest prefix. */
function mapThrough(paths: Readonly<Record<string, unknown>>, specifier: string): string[] {
  const targetsOf = (pattern: string): string[] => [paths[pattern]].flat().filter((each) => typeof each === "string");
  if (Object.hasOwn(paths, specifier)) return targetsOf(specifier);
  const patterns = Object.keys(paths).sort((left, right) => right.indexOf("*") - left.indexOf("*"));
  for (const pattern of patterns) {
    const [prefix = "", suffix] = pattern.split("*");
    if (suffix === undefined || !specifier.startsWith(prefix) || !specifier.endsWith(suffix)) continue;
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return targetsOf(pattern).map((target) => target.replace("*", () => middle));
  }
  return [];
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
