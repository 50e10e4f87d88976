import type { Range } from "ecotone";
import type { Regex } from "ecotone/js";

/** A character or an escape in a pattern. Its range is in the pattern. */
export interface Piece extends Range {
  readonly text: string;
  /** The offset of the `[` that opens the innermost class around it. */
  readonly classStart: number | undefined;
}

/** Splits a pattern without parsing it, which is quick and also works on one that is not valid. */
export function piecesOf({ pattern, flags }: Regex): Piece[] {
  const open: number[] = [];
  return Array.from(pattern.matchAll(/\\?./gsu), ({ 0: text, index: start }) => {
    const classStart = open.at(-1);
    if (text === "[" && (classStart === undefined || flags?.includes("v"))) open.push(start);
    else if (text === "]") open.pop();
    return { text, start, end: start + text.length, classStart };
  });
}
