import type { Fix } from "../finding.js";
import { contains } from "../ranges.js";
import type { Action, Edits, FixKind } from "../rule.js";
import type { ActiveRule } from "../rule-set.js";
import type { SourceFile } from "../source-file.js";
import type { Range } from "../syntax.js";
import { commentsLostBy } from "./comments.js";
import { type Edit, normalizeEdits, replace } from "./edit.js";

/** Turns an action into a fix, or into nothing when it is switched off, would change nothing or would lose something. */
export function prepareFix(file: SourceFile, active: ActiveRule, finding: Range, action: Action): Fix | undefined {
  if (active.fix === "none") return undefined;
  const given = withoutRepeatedDeclarations(flatten(action.edits));
  for (const edit of given) assertWellFormed(edit, file);
  if (given.some((edit) => edit.isValidAmong?.(given, finding) === false)) return undefined;
  const changes = normalizeEdits(given)
    .filter((edit) => edit.text !== file.slice(edit))
    .map((edit) => withLineEnding(file, edit));
  if (changes.length === 0) return undefined;

  const edits = normalizeEdits(file.syntax.fixGuard?.mendEdits(changes) ?? changes);
  const lost = commentsLostBy(file, edits);
  if (!lost.every((comment) => action.removesComments?.some((range) => contains(range, comment)))) return undefined;
  const declares = given.flatMap((edit) => edit.declares ?? []);
  return {
    kind: active.fix ?? kindOf(file, active, action, edits),
    message: action.message,
    edits,
    removedComments: lost.map((comment) => file.slice(comment)),
    ...(declares.length > 0 && { declares }),
    ...(action.rebinds && { rebinds: action.rebinds }),
  };
}

function kindOf(file: SourceFile, { rule }: ActiveRule, action: Action, edits: readonly Edit[]): FixKind {
  if (action.unsafe || rule.fixKind !== "safe") return "unsafe";
  // An assist only rearranges code, which leaves a line's errors as they are.
  return rule.kind === "lint" && file.syntax.fixGuard?.disturbsDirective(edits) ? "unsafe" : "safe";
}

/** An action may ask for one import with each use that it writes. */
function withoutRepeatedDeclarations(edits: readonly Edit[]): Edit[] {
  const seen = new Set<string>();
  return edits.filter(({ declares, start, text }) => {
    if (!declares) return true;
    const key = `${start} ${text}`;
    return !seen.has(key) && seen.add(key);
  });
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
