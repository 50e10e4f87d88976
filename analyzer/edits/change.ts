import type { FixableFinding } from "../finding.js";
import { firstIndexFrom, overlaps } from "../ranges.js";
import type { Range } from "../syntax.js";
import type { Edit } from "./edit.js";

/** Fixes that are applied together, and the way from offsets in the old text to those in the new. */
export class Change {
  readonly findings: readonly FixableFinding[];
  /** In source order. */
  readonly edits: readonly Edit[];
  /** How much longer the text has become before each edit, and after the last. */
  readonly #growth: number[] = [0];

  /** No two of the fixes may touch. */
  constructor(findings: readonly FixableFinding[]) {
    this.findings = findings;
    this.edits = findings.flatMap(({ fix }) => fix.edits).sort((left, right) => left.start - right.start);
    let growth = 0;
    for (const { start, end, text } of this.edits) {
      growth += text.length - (end - start);
      this.#growth.push(growth);
    }
  }

  /** Whether the text in `range` is still there, in one piece. */
  keeps(range: Range): boolean {
    const edit = this.edits[firstIndexFrom(this.edits, range.end) - 1];
    return edit === undefined || !overlaps(edit, range);
  }

  /** Where the character at `offset` now stands. For one that was overwritten, where the new text ends. */
  shift(offset: number): number {
    const passed = firstIndexFrom(this.edits, offset + 1);
    return Math.max(offset, this.edits[passed - 1]?.end ?? 0) + (this.#growth[passed] as number);
  }

  /** Where the text of one of the edits now stands. */
  written(edit: Edit): Range {
    const end = this.shift(edit.start);
    return { start: end - edit.text.length, end };
  }
}
