import type { Range } from "../syntax.js";

/** Puts `text` in place of a range. Write `\n` for a line break: the engine uses the file's line ending. */
export interface Edit extends Range {
  readonly text: string;
  /** A name that this edit declares. Fixes that declare it for overlapping scopes are not applied in one pass. */
  readonly declares?: DeclaredName;
  /** @internal Whether the action that holds this edit may be offered, given all its edits and its finding. */
  readonly isValidAmong?: (edits: readonly Edit[], finding: Range) => boolean;
}

/** A name, and the range that can see it. */
export interface DeclaredName extends Range {
  readonly name: string;
}

/** Puts `text` in place of `range`. */
export function replace(range: Range, text: string): Edit {
  return { start: range.start, end: range.end, text };
}

/** Deletes `range`, and nothing around it. */
export function remove(range: Range): Edit {
  return replace(range, "");
}

/** Puts `text` directly before `range`. */
export function insertBefore(range: Range, text: string): Edit {
  return { start: range.start, end: range.start, text };
}

/** Puts `text` directly after `range`. */
export function insertAfter(range: Range, text: string): Edit {
  return { start: range.end, end: range.end, text };
}

/** Applies edits that are sorted and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let offset = 0;
  for (const edit of edits) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset);
}

/** Sorts edits and joins those that touch. Insertions at one place keep their order, and deletions may overlap. */
export function normalizeEdits(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    const last = joined.at(-1);
    if (!last || last.end < edit.start) {
      joined.push(edit);
      continue;
    }
    if (last.end > edit.start && edit.text !== "") throw new RangeError("The edits of one action overlap.");
    joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, edit.end), text: last.text + edit.text };
  }
  return joined;
}
