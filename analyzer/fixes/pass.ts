import type { Finding, Fix } from "../finding.js";
import type { Source } from "../host.js";
import type { Parser, SourceFile } from "../source-file.js";
import { type Range, RefusedSourceError } from "../syntax.js";
import { keepsComments } from "./comments.js";
import { applyEdits, type DeclaredName } from "./edit.js";

export type FixableFinding = Finding & { readonly fix: Fix };

/** A text with its parse. */
export interface Revision {
  readonly source: Source;
  readonly files: readonly SourceFile[];
}

export type PassResult =
  | { readonly revision: Revision; readonly applied: readonly FixableFinding[] }
  | { readonly culprit: FixableFinding; readonly harm: string };

/** Applies as many of the fixes as fit together. If that does harm, fewer are tried, down to the one at fault. */
export function runPass(before: Revision, findings: readonly FixableFinding[], parse: Parser): PassResult {
  let applied = withoutConflicts(findings, before.source.text.length);
  for (;;) {
    const outcome = attempt(before, applied, parse);
    if (typeof outcome !== "string") return { revision: outcome, applied };
    if (applied.length === 1) return { culprit: applied[0] as FixableFinding, harm: outcome };
    applied = fewer(applied);
  }
}

/** Edits that merely touch conflict too: each was mended against the text beside it. */
function withoutConflicts(findings: readonly FixableFinding[], textLength: number): FixableFinding[] {
  const claimed = new Uint8Array(textLength + 1);
  const scopes = new Map<string, Range[]>();
  const clashes = ({ name, start, end }: DeclaredName): boolean =>
    scopes.get(name)?.some((other) => other.start < end && start < other.end) === true;
  return findings.filter(({ fix: { edits, declares = [] } }) => {
    if (edits.some(({ start, end }) => claimed.subarray(start, end + 1).includes(1))) return false;
    if (declares.some(clashes)) return false;
    for (const { start, end } of edits) claimed.fill(1, start, end + 1);
    for (const each of declares) scopes.get(each.name)?.push(each) ?? scopes.set(each.name, [each]);
    return true;
  });
}

/** One rule's fixes if there are several rules, or else the first half. */
function fewer(findings: readonly FixableFinding[]): FixableFinding[] {
  const ofOneRule = findings.filter(({ category }) => category === findings[0]?.category);
  return ofOneRule.length < findings.length ? ofOneRule : findings.slice(0, findings.length >> 1);
}

/** The next revision, or the harm that it would do. */
function attempt(before: Revision, findings: readonly FixableFinding[], parse: Parser): Revision | string {
  const edits = findings.flatMap(({ fix }) => fix.edits).sort((left, right) => left.start - right.start);
  const source = { ...before.source, text: applyEdits(before.source.text, edits) };
  if (LONE_SURROGATE.test(source.text) && !LONE_SURROGATE.test(before.source.text)) return "split a character";

  const files = parseUnlessRefused(source, parse);
  if (!files?.every((file) => file.syntax.isUsable) || countErrors(files) > countErrors(before.files)) {
    return "left code that does not parse";
  }
  const removed = findings.flatMap(({ fix }) => fix.removedComments);
  return keepsComments(before.files, files, removed) ? { source, files } : "damaged a comment";
}

const LONE_SURROGATE = /\p{Surrogate}/u;

function parseUnlessRefused(source: Source, parse: Parser): readonly SourceFile[] | undefined {
  try {
    return parse(source);
  } catch (error) {
    if (error instanceof RefusedSourceError) return undefined;
    throw error;
  }
}

function countErrors(files: readonly SourceFile[]): number {
  return files.reduce((total, file) => total + file.syntax.errors.length, 0);
}
