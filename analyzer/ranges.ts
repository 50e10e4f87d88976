import type { Range } from "./syntax.js";

/** Whether `inner` lies within `outer`. A range contains itself. */
export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether the ranges share a character, or one is an empty range inside the other. */
export function overlaps(left: Range, right: Range): boolean {
  return left.start < right.end && right.start < left.end;
}

/** The range from the start of `first` to the end of `last`. */
export function span(first: Range, last: Range): Range {
  return { start: first.start, end: last.end };
}

/** The gap from the end of `before` to the start of `after`. */
export function between(before: Range, after: Range): Range {
  return { start: before.end, end: after.start };
}

/** The index of the first of the sorted `ranges` that starts at `offset` or later. */
export function firstIndexFrom(ranges: readonly Range[], offset: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle] as Range).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of the sorted `ranges` that lie within `outer`. */
export function within<Item extends Range>(ranges: readonly Item[], outer: Range): Item[] {
  const candidates = ranges.slice(firstIndexFrom(ranges, outer.start), firstIndexFrom(ranges, outer.end));
  return candidates.filter((item) => item.end <= outer.end);
}

/** Orders ranges as they stand in the text, with an outer one before those inside it. */
export function bySourceOrder(left: Range, right: Range): number {
  return left.start - right.start || right.end - left.end;
}
