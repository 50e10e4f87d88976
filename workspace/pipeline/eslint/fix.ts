import { Change } from "../../../analyzer/edits/change.js";
import { commentsLostBy } from "../../../analyzer/edits/comments.js";
import type { Edit } from "../../../analyzer/edits/edit.js";
import type { Finding, FixableFinding } from "../../../analyzer/finding.js";
import { isApplicable } from "../../../analyzer/fixes/fixers.js";
import { harmOf } from "../../../analyzer/fixes/harm.js";
import { type Revision, revise } from "../../../analyzer/fixes/revision.js";
import type { Source } from "../../../analyzer/host.js";
import type { Parser } from "../../../analyzer/source-file.js";
import { eslintFindings, type FileEslint } from "./findings.js";

interface EslintFixResult {
  readonly text: string;
  /** What is left in `text`. */
  readonly findings: readonly Finding[];
}

/** As many as ESLint makes. */
const MAX_PASSES = 10;

/**
 * Applies ESLint's fixes in ESLint's order, all rules at once, so that the result is the same. Each pass goes through the
 * engine's checks, and a fix that fails them is withheld.
 */
export async function fixWithEslint(source: Source, parse: Parser, eslint: FileEslint): Promise<EslintFixResult> {
  let revision: Revision | undefined;
  for (let pass = 0; ; pass++) {
    const current = revision?.source ?? source;
    const findings = await eslintFindings(current, parse, eslint);
    const fixable = findings.filter((each) => isApplicable(each, "safe"));
    if (fixable.length === 0) return { text: current.text, findings };

    revision ??= { source, files: parse(source) };
    const { next, harms } = applyHarmless(revision, fixable, parse);
    if (!next || pass === MAX_PASSES) {
      return { text: current.text, findings: findings.map((each) => withheld(each, harms.get(each))) };
    }
    revision = next;
  }
}

function applyHarmless(
  before: Revision,
  fixable: readonly FixableFinding[],
  parse: Parser,
): { next: Revision | undefined; harms: ReadonlyMap<Finding, string> } {
  const harms = new Map<Finding, string>();
  const attempt = (batch: readonly FixableFinding[]): Revision | string => {
    const change = new Change(batch.map((each) => withPurpose(each, before)));
    const after = revise(before, change, parse);
    return harmOf(before, change, after) ?? (after as Revision);
  };
  for (;;) {
    const batch = withoutOverlaps(fixable.filter((each) => !harms.has(each)));
    const outcome = batch.length > 0 ? attempt(batch) : undefined;
    if (typeof outcome !== "string") return { next: outcome, harms };
    // The last fix of the shortest harmful run of them is at fault.
    let [low, high, harm] = [1, batch.length, outcome];
    while (low < high) {
      const middle = (low + high) >> 1;
      const partial = attempt(batch.slice(0, middle));
      if (typeof partial === "string") [high, harm] = [middle, partial];
      else low = middle + 1;
    }
    harms.set(batch[low - 1] as FixableFinding, harm);
  }
}

/** As in ESLint, a fix that touches an earlier one waits for the next pass. */
function withoutOverlaps(findings: readonly FixableFinding[]): FixableFinding[] {
  const editOf = ({ fix }: FixableFinding): Edit => fix.edits[0] as Edit;
  let end = -1;
  return findings
    .toSorted((left, right) => editOf(left).start - editOf(right).start || editOf(left).end - editOf(right).end)
    .filter((each) => {
      const isFree = editOf(each).start > end;
      if (isFree) end = editOf(each).end;
      return isFree;
    });
}

/** A finding that begins in a comment is about comments, and its fix may change them. */
function withPurpose(finding: FixableFinding, { files }: Revision): FixableFinding {
  const { start, fix } = finding;
  const removedComments = files.flatMap((file) => {
    const lost = commentsLostBy(file, fix.edits);
    const isOnPurpose = lost.some((comment) => comment.start <= start && start <= comment.end);
    return isOnPurpose ? lost.map((comment) => file.slice(comment)) : [];
  });
  return { ...finding, fix: { ...fix, removedComments } };
}

function withheld(finding: Finding, harm: string | undefined): Finding {
  return harm
    ? { ...finding, fix: undefined, help: `ESLint's fix was withheld, since it would have ${harm}.` }
    : finding;
}
