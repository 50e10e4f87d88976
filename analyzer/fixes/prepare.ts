import type { Fix } from "../finding.js";
import { contains } from "../ranges.js";
import type { Action, Edits, FixKind } from "../rule.js";
import type { SourceFile } from "../source-file.js";
import { commentsLostBy } from "./comments.js";
import { type Edit, normalizeEdits, replace } from "./edit.js";

/** Turns an action into a fix, or into nothing when it would change nothing or lose a comment. */
export function prepareFix(file: SourceFile, action: Action, kind: FixKind): Fix | undefined {
  const given = flatten(action.edits);
  for (const edit of given) assertWellFormed(edit, file);
  const changes = normalizeEdits(given)
    .filter((edit) => edit.text !== file.slice(edit))
    .map((edit) => withLineEnding(file, edit));
  if (changes.length === 0) return undefined;

  const edits = normalizeEdits(file.syntax.mendEdits?.(changes) ?? changes);
  const lost = commentsLostBy(file, edits);
  if (!lost.every((comment) => action.removesComments?.some((range) => contains(range, comment)))) return undefined;
  const fix = { kind, message: action.message, edits, removedComments: lost.map((comment) => file.slice(comment)) };
  const declares = given.flatMap((edit) => edit.declares ?? []);
  return declares.length > 0 ? { ...fix, declares } : fix;
}

function flatten(edits: Edits): Edit[] {
  if (!edits) return [];
  return Array.isArray(edits) ? edits.flatMap(flatten) : [edits as Edit];
}

function assertWellFormed({ start, end, text }: Edit, file: SourceFile): void {
  if (typeof text !== "string" || !(start >= 0 && start <= end && end <= file.text.length)) {
    throw new TypeError("An edit needs a range within the file and a string to put there.");
  }
}

function withLineEnding(file: SourceFile, edit: Edit): Edit {
  if (!edit.text.includes("\n")) return replace(edit, edit.text);
  // In a file with mixed endings, the edited line decides.
  const { lines } = file;
  const line = lines.lineOf(edit.start);
  const ending = file.text.slice(lines.endOf(line), lines.startOf(line + 1)) || lines.ending;
  return replace(edit, edit.text.replace(/\r?\n/g, ending));
}
