import { Change } from "../edits/change.js";
import { wording } from "../edits/comments.js";
import type { Edit } from "../edits/edit.js";
import type { FixableFinding } from "../finding.js";
import type { Parser } from "../source-file.js";
import { type Revision, revise } from "./revision.js";

/** The fixes that one rule offers for a revision. */
export type FindFixes = (revision: Revision) => readonly FixableFinding[];

/** Whether the fix at an index of the batch is held back in a rehearsal. */
type Split = (index: number) => boolean;

/** Each rehearsal costs a parse. To keep the work linear, a larger batch has only its neighbours tried apart. */
const MAX_FULLY_REHEARSED = 256;

/**
 * Drops each fix whose premise others of the batch undo, as when two copies are each removed because of the other.
 * A rehearsal applies some of the fixes and asks the rule again: those that were held back must still be offered.
 */
export function withoutDependents(
  before: Revision,
  batch: readonly FixableFinding[],
  parse: Parser,
  findFixes: FindFixes,
): FixableFinding[] {
  const kept = new Set(batch);
  for (const isHeldBack of splitsOf(batch.length)) {
    const heldBack = batch.filter((finding, index) => kept.has(finding) && isHeldBack(index));
    if (heldBack.length === 0) continue;
    const change = new Change(batch.filter((finding, index) => kept.has(finding) && !isHeldBack(index)));
    const after = revise(before, change, parse);
    const offered = new Set(after && findFixes(after).map((finding) => signatureOf(finding, after.source.text)));
    for (const finding of heldBack) {
      if (!offered.has(signatureOf(finding, before.source.text, change))) kept.delete(finding);
    }
  }
  return [...kept];
}

/** Two indices differ in some bit. The last split catches a premise that any one of the other fixes would keep. */
function splitsOf(count: number): Split[] {
  const bits = count > MAX_FULLY_REHEARSED ? 1 : Math.ceil(Math.log2(count));
  const byBit = Array.from(
    { length: bits },
    (_, bit): Split =>
      (index) =>
        (index & (1 << bit)) !== 0,
  );
  return count > 3 ? [...byBit, (index) => index === count - 1] : byBit;
}

/** What a fix does and where, once `change` is made. Layout is left out, since it follows the neighbouring code. */
function signatureOf({ fix }: FixableFinding, text: string, change?: Change): string {
  const describe = (edit: Edit): string => {
    const old = text.slice(edit.start, edit.end);
    const start = edit.end - old.trimStart().length;
    return `${change?.shift(start) ?? start} ${wording(old)} ${wording(edit.text)}`;
  };
  return fix.edits.map(describe).join("\n");
}
