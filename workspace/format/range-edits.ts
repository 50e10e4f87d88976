import { applyEdits, type Edit, normalizeEdits } from "../../analyzer/fixes/edit.js";
import { LineIndex } from "../../analyzer/lines.js";
import type { Range } from "../../analyzer/syntax.js";
import { type Content, shift, shiftDiagnostic } from "../content.js";
import type { TextResult } from "../result.js";
import type { Task } from "../task.js";
import { layoutEdits } from "./layout-edits.js";
import { lineEdits } from "./line-edits.js";

export const FORMAT_TASK: Task = { format: true, fix: "safe" };

export interface Formatting extends Pick<TextResult, "status" | "diagnostics"> {
  readonly edits: readonly Edit[];
}

/** Formats all of the content, or the lines that `range` touches. Offsets count a byte order mark. */
export async function formatContent({ workspace, source, bom }: Content, range?: Range): Promise<Formatting> {
  const { path, text } = source;
  const { status, diagnostics, output } = await workspace.processText(path, text, FORMAT_TASK);
  const result = { status, diagnostics: diagnostics.map((each) => shiftDiagnostic(each, bom)) };
  if (output === undefined) return { ...result, edits: [] };

  const meansTheSame = async (partial: string): Promise<boolean> =>
    ((await workspace.processText(path, partial, FORMAT_TASK)).output ?? partial) === output;
  const inner = range && { start: Math.max(0, range.start - bom.length), end: Math.max(0, range.end - bom.length) };
  const edits = inner ? await editsAround(inner, text, output, meansTheSame) : lineEdits(text, output);
  return { ...result, edits: normalizeEdits(edits).map((edit) => shift(edit, bom)) };
}

/** Some changes only hold together, such as a pair of parentheses, so the lines widen until the code is the same. */
async function editsAround(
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
