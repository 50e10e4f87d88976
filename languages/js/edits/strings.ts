import type { JsFile } from "../file.js";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** A string literal for `value`, in the quotes that the formatter prefers. */
export function quote(file: JsFile, value: string): string {
  const mark = file.dialect.quoteStyle === "single" ? "'" : '"';
  const escaped = value.replace(
    /[\\\p{Cc}\p{Cs}\u2028\u2029]/gu,
    (character) => ESCAPES[character] ?? unicodeEscape(character),
  );
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}

/** A JSX attribute's string for `value`, in the quotes that the formatter prefers. */
export function quoteJsx(file: JsFile, value: string): string {
  const [preferred, other] = file.dialect.jsxQuoteStyle === "single" ? ["'", '"'] : ['"', "'"];
  if (!value.includes(preferred)) return preferred + value + preferred;
  return value.includes(other) ? `"${value.replaceAll('"', "&quot;")}"` : other + value + other;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
