import { Change } from "../edits/change.js";
import type { FixableFinding } from "../finding.js";
import type { Parser } from "../source-file.js";
import { withoutConflicts } from "./conflicts.js";
import { harmOf } from "./harm.js";
import { type FindFixes, withoutDependents } from "./rehearsal.js";
import { type Revision, revise } from "./revision.js";

export type PassResult =
  { readonly revision: Revision; readonly applied: readonly FixableFinding[] } | { readonly harm: string };

/** Applies as many of one rule's fixes as fit together. If that does harm, fewer are tried, down to the one at fault. */
export function runPass(
  before: Revision,
  findings: readonly FixableFinding[],
  parse: Parser,
  findFixes: FindFixes,
): PassResult {
  let batch = withoutDependents(before, withoutConflicts(findings, before.source.text.length), parse, findFixes);
  for (;;) {
    const change = new Change(batch);
    const after = revise(before, change, parse);
    const harm = harmOf(before, change, after);
    if (!harm) return { revision: after as Revision, applied: batch };
    if (batch.length === 1) return { harm };
    batch = batch.slice(0, batch.length >> 1);
  }
}
