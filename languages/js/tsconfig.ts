import { dirname, isAbsolute, join, resolve } from "node:path";
import type * as Jsonc from "jsonc-parser";
import { lazyPackage } from "../../analyzer/lazy-package.js";
import { type FoundFile, findNearestFile } from "../../analyzer/manifest.js";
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

/** The options of the nearest tsconfig.json or jsconfig.json, with those that it extends. Empty when there is none. */
export const compilerOptions = defineService(function compilerOptions(file: JsFile): CompilerOptions {
  const nearest = findNearestFile(file, "tsconfig.json", "jsconfig.json");
  return nearest ? optionsOf(file, nearest, []) : {};
});

function optionsOf(file: JsFile, { path, text }: FoundFile, extendedBy: readonly string[]): CompilerOptions {
  if (extendedBy.includes(path)) return {};
  const tsconfig = parseTsconfig(path, text);
  const inherited = [tsconfig.extends].flat().map((specifier) => {
    const base = typeof specifier === "string" ? findBase(file, specifier, dirname(path)) : undefined;
    return base && optionsOf(file, base, [...extendedBy, path]);
  });
  return Object.assign({}, ...inherited, tsconfig.compilerOptions);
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

function findBase(file: JsFile, specifier: string, directory: string): FoundFile | undefined {
  const isPath = specifier.startsWith(".") || isAbsolute(specifier);
  const target = isPath ? resolve(directory, specifier) : join(directory, "node_modules", specifier);
  for (const path of [target, `${target}.json`, join(target, "tsconfig.json")]) {
    const text = file.readFile(path);
    if (text !== undefined) return { path, text };
  }
  return isPath || dirname(directory) === directory ? undefined : findBase(file, specifier, dirname(directory));
}
