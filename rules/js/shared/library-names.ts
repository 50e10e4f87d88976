import { LIBRARY_NAMES } from "./library-names.generated.js";
import { wordsOf } from "./words.js";

let libraryNames: ReadonlySet<string> | undefined;

/** Whether TypeScript's standard library declares `name`. */
export function isLibraryName(name: string): boolean {
  libraryNames ??= new Set(wordsOf(LIBRARY_NAMES));
  return libraryNames.has(name) || name === "NodeJS";
}
