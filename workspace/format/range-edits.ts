import { applyEdits, type Edit } from "../../analyzer/edits/edit.js";
import { LineIndex } from "../../analyzer/lines.js";
import type { Range } from "../../analyzer/syntax.js";
import { layoutEdits } from "./layout-edits.js";

/**
 * The edits towards `formatted` in the lines that a range touches. Some changes only hold together, such as a pair of
 * parentheses, so the lines widen until the code is the same.
 */
export async function editsAround(
  { start, end }: Range,
  text: string,
  formatted: string,
  meansTheSame: (partial: string) => Promise<boolean>,
): Promise<Edit[]> {
  const all = layoutEdits(text, formatted);
  const lines = new LineIndex(text);
  const [first, last] = [lines.lineOf(start), lines.lineOf(Math.max(start, end - 1))];
  for (let margin = 0; ; margin = margin * 2 + 1) {
    const from = lines.startOf(Math.max(1, first - margin));
    const to =
      last + margin + 1 >= lines.count && lines.textOf(lines.count) === "" ? text.length : lines.endOf(last + margin);
    const changesCode = (edit: Edit): boolean =>
      /\S/.test(text.slice(Math.max(from, edit.start), Math.min(to, edit.end)));
    const edits = all.filter((edit) => (from <= edit.start && edit.end <= to) || changesCode(edit));
    if (edits.length === all.length || (await meansTheSame(applyEdits(text, edits)))) return edits;
  }
}
