import type { Symbol as CheckerSymbol, Program } from "typescript/sync";

/** Where a type is declared. */
export interface TypeOrigin {
  /** Its own name, or that of its alias. */
  readonly name: string;
  readonly path: string;
  /** `undefined` for the project's own files, `typescript` for the standard library, `node` for `@types/node`. */
  readonly packageName: string | undefined;
}

const spellings = new WeakMap<Program, ReadonlyMap<string, string>>();

export function originOfSymbol(symbol: CheckerSymbol | undefined, program: Program): TypeOrigin | undefined {
  const key = symbol?.declarations[0]?.path;
  const path = key && (spellingsIn(program).get(key) ?? key);
  return symbol && path ? { name: symbol.name, path, packageName: packageAround(path) } : undefined;
}

/** On a disk that ignores case, the compiler knows a declaration's file only by its path in lower case. */
function spellingsIn(program: Program): ReadonlyMap<string, string> {
  let byKey = spellings.get(program);
  if (!byKey) {
    const names = program.getSourceFileNames();
    byKey = new Map([
      ...names.map((name) => [name.toLowerCase(), name] as const),
      ...names.map((name) => [name, name] as const),
    ]);
    spellings.set(program, byKey);
  }
  return byKey;
}

function packageAround(path: string): string | undefined {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  if (name?.startsWith("@typescript/")) return "typescript";
  return name?.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
