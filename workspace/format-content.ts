import { type Edit, normalizeEdits } from "../analyzer/edits/edit.js";
import type { Range } from "../analyzer/syntax.js";
import { type Content, shift, shiftDiagnostic } from "./content.js";
import type { TextResult } from "./result.js";
import { FORMAT_TASK } from "./task.js";

export interface Formatting extends Pick<TextResult, "status" | "diagnostics"> {
  readonly edits: readonly Edit[];
}

/** Formats all of the content, or the lines that `range` touches. Offsets count a byte order mark. */
export async function formatContent({ workspace, source, bom }: Content, range?: Range): Promise<Formatting> {
  const { path, text } = source;
  const { status, diagnostics, output } = await workspace.processText(path, text, FORMAT_TASK);
  const result = { status, diagnostics: diagnostics.map((each) => shiftDiagnostic(each, bom)) };
  if (output === undefined) return { ...result, edits: [] };

  const { lineEdits } = await import("./format/line-edits.js");
  const { editsAround } = await import("./format/range-edits.js");
  const meansTheSame = async (partial: string): Promise<boolean> =>
    ((await workspace.processText(path, partial, FORMAT_TASK)).output ?? partial) === output;
  const inner = range && { start: Math.max(0, range.start - bom.length), end: Math.max(0, range.end - bom.length) };
  const edits = inner ? await editsAround(inner, text, output, meansTheSame) : lineEdits(text, output);
  return { ...result, edits: normalizeEdits(edits).map((edit) => shift(edit, bom)) };
}
