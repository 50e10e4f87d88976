import type { Symbol as CheckerSymbol } from "typescript/sync";

/** Where a type is declared. */
export interface TypeOrigin {
  /** Its own name, or that of its alias. */
  readonly name: string;
  readonly path: string;
  /** `undefined` for the project's own files, `typescript` for the standard library, `node` for `@types/node`. */
  readonly packageName: string | undefined;
}

export function originOfSymbol(symbol: CheckerSymbol | undefined): TypeOrigin | undefined {
  const path = symbol?.declarations[0]?.path;
  return symbol && path && { name: symbol.name, path, packageName: packageAround(path) };
}

function packageAround(path: string): string | undefined {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (name?.startsWith("@typescript/")) return "typescript";
  return name?.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
