import type { Range } from "../../../analyzer/syntax.js";

/** The code of `regions` at its own offsets, with spaces for everything else. */
export function blankOutside(text: string, regions: readonly Range[]): string {
  let code = "";
  for (const { start, end } of regions) {
    // The line break ends a trailing line comment, and the last statement, of the region before.
    code = (start > code.length ? `${code}\n` : code).padEnd(start) + text.slice(start, end);
  }
  return code;
}
