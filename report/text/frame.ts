import type { LineIndex } from "../../analyzer/lines.js";
import type { Range } from "../../analyzer/syntax.js";
import { clipLine } from "./clip.js";
import type { Paint, Palette } from "./palette.js";
import { widthOf } from "./visible.js";

const CONTEXT_LINES = 1;
/** How many lines are shown at each end of a long range. */
const EDGE_LINES = 2;

/** The rows that show `range` within its lines. */
export function renderFrame(lines: LineIndex, range: Range, palette: Palette, mark: Paint): string[] {
  const first = lines.lineOf(range.start);
  const last = lines.lineOf(Math.max(range.start, range.end - 1));
  const lastWithText = lines.textOf(lines.count) === "" ? lines.count - 1 : lines.count;
  const bottom = Math.max(last, Math.min(last + CONTEXT_LINES, lastWithText));
  const gutter = (label: number | string): string => palette.dim(`${String(label).padStart(String(bottom).length)} │`);

  const rows: string[] = [];
  for (let line = Math.max(1, first - CONTEXT_LINES); line <= bottom; line++) {
    if (line === first + EDGE_LINES && last - first > 2 * EDGE_LINES) {
      rows.push(`  ${gutter("⋮")}`);
      line = last - EDGE_LINES + 1;
    }
    const text = lines.textOf(line);
    const isMarked = line >= first && line <= last;
    const column = (offset: number): number => Math.min(offset - lines.startOf(line), text.length);
    const start = line === first ? column(range.start) : isMarked ? Math.max(0, text.search(/\S/)) : 0;
    const end = isMarked ? Math.max(start, column(range.end)) : 0;
    const { before, marked, after } = clipLine(text, start, end);
    rows.push(`${isMarked ? mark(">") : " "} ${gutter(line)} ${before}${marked}${after}`.trimEnd());
    if (line === first || line === last) {
      rows.push(`  ${gutter("")} ${" ".repeat(widthOf(before))}${mark("^".repeat(Math.max(1, widthOf(marked))))}`);
    }
  }
  return rows;
}
