import type { Change } from "../edits/change.js";
import { keepsComments } from "../edits/comments.js";
import type { SourceFile } from "../source-file.js";
import type { Revision } from "./revision.js";

const LONE_SURROGATE = /\p{Surrogate}/u;

/** What is wrong with the step from `before` to `after`, in words that follow "would have". */
export function harmOf(before: Revision, change: Change, after: Revision | undefined): string | undefined {
  if (after && LONE_SURROGATE.test(after.source.text) && !LONE_SURROGATE.test(before.source.text)) {
    return "split a character";
  }
  if (!after || parsesWorse(before.files, after.files)) return "left code that does not parse";
  const removed = change.findings.flatMap(({ fix }) => fix.removedComments);
  if (!keepsComments(before.files, after.files, removed)) return "damaged a comment";

  for (const file of before.files) {
    const successor = file.syntax.isUsable ? successorOf(file, change, after.files) : undefined;
    const harm = successor && file.syntax.fixGuard?.harmOf(change, successor);
    if (harm) return harm;
  }
  return undefined;
}

function parsesWorse(before: readonly SourceFile[], after: readonly SourceFile[]): boolean {
  const errorsIn = (files: readonly SourceFile[]): number => files.flatMap(({ syntax }) => syntax.errors).length;
  const unusableIn = (files: readonly SourceFile[]): number => files.filter(({ syntax }) => !syntax.isUsable).length;
  return unusableIn(after) > unusableIn(before) || errorsIn(after) > errorsIn(before);
}

/** A page may hold several scripts, and loses one that a fix has emptied. */
function successorOf(file: SourceFile, change: Change, candidates: readonly SourceFile[]): SourceFile | undefined {
  const offsets = file.regions.map(({ start }) => change.shift(start));
  return candidates.find(
    ({ language, regions }) =>
      language === file.language &&
      regions.some(({ start, end }) => offsets.some((offset) => start <= offset && offset <= end)),
  );
}
