import { concernOf } from "../../analyzer/category.js";
import { applyEdits, type Edit } from "../../analyzer/edits/edit.js";
import type { Finding } from "../../analyzer/finding.js";
import type { Source } from "../../analyzer/host.js";
import type { Parser, SourceFile } from "../../analyzer/source-file.js";
import { commentForLine } from "./suppression-comments.js";

/** The text with a suppression comment for every lint finding that one can reach. It parses as well as before. */
export function suppressFindings(
  source: Source,
  parse: Parser,
  findingsIn: (file: SourceFile) => readonly Finding[],
  reason: string,
): string {
  const files = parse(source);
  const edits = files.flatMap((file) => commentsFor(file, findingsIn(file), reason)).sort((a, b) => a.start - b.start);
  if (edits.length === 0) return source.text;

  const text = applyEdits(source.text, edits);
  return countErrors(parse({ ...source, text })) > countErrors(files) ? source.text : text;
}

function commentsFor(file: SourceFile, findings: readonly Finding[], reason: string): Edit[] {
  const edits = new Map<string, Edit>();
  for (const finding of findings) {
    const anchor = finding.suppressAt ?? (finding.hasNoPlace ? undefined : finding.start);
    if (anchor === undefined || concernOf(finding) !== "lint") continue;
    const key = `${file.lines.lineOf(anchor)} ${finding.category}`;
    const edit = edits.get(key) ?? commentForLine(file, anchor, finding.category, reason);
    if (edit) edits.set(key, edit);
  }
  return [...edits.values()];
}

/** More than any count of errors, yet finite: a component may have a block that never parsed. */
const UNUSABLE = 2 ** 32;

function countErrors(files: readonly SourceFile[]): number {
  return files.reduce((total, { syntax }) => total + (syntax.isUsable ? syntax.errors.length : UNUSABLE), 0);
}
