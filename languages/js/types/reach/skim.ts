import { type Outline, withoutEmptyLists } from "./outline.js";

const DOC_COMMENT = /^[ \t]*\/\*\*[\s\S]*?\*\//gm;
const SPECIFIER = /(?<![\w"'])(from|import|require|module)\s*(?:\(\s*|\/\*.*?\*\/\s*)*(["'])(.+?)\2/g;
const GLOBAL = /\bdeclare\s+(?:global\b|module\s*["'])|\bexport\s+as\s+namespace\b/;

/** Packages have megabytes of declarations, and fetching their trees would take as long as making the program. */
export function isWorthSkimming(path: string): boolean {
  return path.includes("/node_modules/") && /\.d\.[cm]?ts$/.test(path);
}

/** The outline of a declaration file, by its text. It may have more than the file's tree would show. */
export function skim(text: string, isModule: boolean): Outline {
  const code = text.replace(DOC_COMMENT, "");
  const references = code.match(/\/\/\/\s*<reference\s.*/gi) ?? [];
  const named = (attribute: string): string[] =>
    references.flatMap((line) => new RegExp(`\\s${attribute}\\s*=\\s*(["'])(.+?)\\1`, "i").exec(line)?.[2] ?? []);
  return {
    scope: isModule && !GLOBAL.test(code) ? "module" : "global",
    // In a script, `declare module` makes a module and does not name one.
    specifiers: [...code.matchAll(SPECIFIER)].flatMap(([, word, , name = ""]) =>
      word === "module" && !isModule ? [] : name,
    ),
    ...withoutEmptyLists({ path: named("path"), types: named("types"), lib: named("lib") }),
  };
}
