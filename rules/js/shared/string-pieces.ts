import type { Range } from "ecotone";
import type { JsFile } from "ecotone/js";

/** The source text between the quotes of a string, or the backticks of a template. */
export function innerText(file: JsFile, literal: Range): string {
  return file.text.slice(literal.start + 1, literal.end - 1);
}

/** Source text from any string, fit to stand between `delimiter`s. Its escapes stay as they were written. */
export function escapedFor(delimiter: string, text: string): string {
  return text.replace(/\\[\s\S]|["'`]|\$(?=\{)/g, (found) =>
    found === delimiter || (found === "$" && delimiter === "`") ? `\\${found}` : found,
  );
}

/** Joins the source text of strings, unless a digit would become part of an escape before it, as in `\0` and `1`. */
export function joinPieces(pieces: readonly string[]): string | undefined {
  let joined = "";
  for (const piece of pieces) {
    if (/^\d/.test(piece) && /\\\d{1,2}$/.test(joined)) return undefined;
    joined += piece;
  }
  return joined;
}

/** Whether source text has an escape that old strings allow and templates do not, such as `\1` or `\8`. */
export function hasOctalEscape(text: string): boolean {
  return /\\(?:[1-9]|0\d)/.test(text.replaceAll("\\\\", " "));
}

export function preferredQuote(file: JsFile): string {
  return file.dialect.quoteStyle === "single" ? "'" : '"';
}
