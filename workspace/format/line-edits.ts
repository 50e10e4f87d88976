import { diffLines } from "diff";
import type { Edit } from "../../analyzer/edits/edit.js";

/** Past this many changed lines, finding the shortest diff takes too long to be worth it. */
const MAX_EDIT_LENGTH = 2000;

/** Edits of whole lines that turn `before` into `after`. */
export function lineEdits(before: string, after: string): Edit[] {
  const changes = diffLines(before, after, { maxEditLength: MAX_EDIT_LENGTH });
  if (!changes) return [{ start: 0, end: before.length, text: after }];

  const edits: Edit[] = [];
  let offset = 0;
  for (const { added, removed, value } of changes) {
    const end = added ? offset : offset + value.length;
    if (added || removed) edits.push({ start: offset, end, text: added ? value : "" });
    offset = end;
  }
  return edits;
}
