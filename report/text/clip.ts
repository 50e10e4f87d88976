import { visibleCode } from "./visible.js";

const MAX_LINE_LENGTH = 160;
const LEAD_IN = 40;

/** What is shown of one line, in the three parts that a marked range divides it into. */
export interface ClippedLine {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** Cuts a long line down to the part around the offsets `start` to `end`. */
export function clipLine(line: string, start = 0, end = start): ClippedLine {
  const from = line.length <= MAX_LINE_LENGTH || start < 2 * LEAD_IN ? 0 : characterStart(line, start - LEAD_IN);
  const to = characterStart(line, Math.min(line.length, from + MAX_LINE_LENGTH));
  const markEnd = Math.min(end, to);
  return {
    before: (from > 0 ? "…" : "") + visibleCode(line.slice(from, start)),
    marked: visibleCode(line.slice(start, markEnd)),
    after: visibleCode(line.slice(markEnd, to)) + (to < line.length ? "…" : ""),
  };
}

function characterStart(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}
