import { fileOf, type SourceFile } from "../source-file.js";
import type { Range, SyntaxNode } from "../syntax.js";
import { type Edit, remove } from "./edit.js";

const isBlank = (character: string | undefined): boolean => character === " " || character === "\t";
const isLineEdge = (character: string | undefined): boolean =>
  character === undefined || character === "\n" || character === "\r";

/** Deletes `range` with its lines when it stands alone on them, and otherwise with the spaces on one side of it. */
export function removeWithSpace(file: SourceFile, range: Range): Edit {
  const { text } = file;
  let { start, end } = range;
  while (isBlank(text[start - 1])) start--;
  while (isBlank(text[end])) end++;

  if (!isLineEdge(text[end])) return remove({ start: end > range.end ? range.start : start, end });
  if (!isLineEdge(text[start - 1])) return remove({ start, end });
  return remove({ start, end: file.lines.startOf(file.lines.lineOf(end) + 1) });
}

/** The indentation of the line on which `node` starts. */
export function indentationOf(node: SyntaxNode): string {
  return fileOf(node).lines.indentationAt(node.start);
}

/** One level of indentation as the file writes it, or a tab when it has none. */
export function indentUnitOf(file: SourceFile): string {
  return /^(\t| {2,8})[^\s*]/m.exec(file.text)?.[1] ?? "\t";
}

/** The comments in `range` as text that is safe to put before code, for a fix that must not lose them. */
export function keptComments(file: SourceFile, range: Range): string {
  const lineBreak = (): string => `\n${file.lines.indentationAt(range.start)}`;
  return file
    .commentsIn(range)
    .map((comment) => file.slice(comment) + (comment.type === "Line" ? lineBreak() : " "))
    .join("");
}
