import type { __String } from "typescript/ast";
import type { Project } from "typescript/sync";

const NAMESPACE_IMPORT = /(?<=\bimport\s*)(\*\s*as)(\s+[\p{ID_Continue}$]+\s+from\s*)["']/gu;

/**
 * Without `esModuleInterop`, `import * as run from "run"` gives what the module assigns to `export =`, which may be a
 * function. TypeScript 7 always has that option on, and gives this value to a default import. So the compiler gets a
 * text in which `* as` is blank, and in which all else keeps its place.
 */
export function withCallableNamespaces(path: string, text: string, { checker, program }: Project): string {
  const matches = [...text.matchAll(NAMESPACE_IMPORT)];
  if (matches.length === 0 || !program.getSourceFileMetadata(path)) return text;
  const specifiers = matches.map((match) => match.index + match[0].length);
  const modules = checker.getSymbolAtPosition(path, specifiers);
  const assigned = matches.filter((_, index) => modules[index]?.getExports().has("export=" as __String));
  const starts = new Set(assigned.map(({ index }) => index));
  return text.replace(NAMESPACE_IMPORT, (whole, star: string, _rest, start: number) =>
    starts.has(start) ? star.replace(/\S/g, " ") + whole.slice(star.length) : whole,
  );
}
