import {
  between,
  type Comment,
  contains,
  defineService,
  type Edit,
  type Range,
  replace,
  type SourceFile,
  span,
} from "ecotone";
import { holdsLooseEnd, isAnchored, lineDirectivesOn, reachOf } from "./directive-comments.js";

/** Siblings as they stand, and the order that they should have. */
export interface Reordering<Item extends Range = Range> {
  readonly items: readonly Item[];
  readonly sorted: readonly Item[];
}

/** How to put `items` in order, as far as directives allow, or `undefined` when they are. Equal items keep their order. */
export function findReordering<Item extends Range>(
  file: SourceFile,
  items: readonly Item[],
  compare: (left: Item, right: Item) => number,
): Reordering<Item> | undefined {
  if (items.every((item, index) => index === 0 || compare(items[index - 1] as Item, item) <= 0)) return undefined;
  const sorted = sortableRuns(file, items).flatMap((run) => run.toSorted(compare));
  return sorted.every((item, index) => item === items[index]) ? undefined : { items, sorted };
}

/** Parts `items` into the stretches within which they can change places, and leave each directive with its code. */
export function sortableRuns<Item extends Range>(file: SourceFile, items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  for (const [index, item] of items.entries()) {
    const previous = items[index - 1];
    if (!previous || isDivided(file, previous, item)) runs.push([]);
    runs.at(-1)?.push(item);
  }
  return runs.flatMap((run) => (keepsLineDirectives(file, run) ? [run] : run.map((item) => [item])));
}

function isDivided(file: SourceFile, left: Range, right: Range): boolean {
  return (
    file.commentsIn(between(left, right)).some((comment) => isAnchored(file, comment)) ||
    holdsLooseEnd(file, left) ||
    holdsLooseEnd(file, right)
  );
}

/** A directive for a line still fits if all items stay on that line, or if it moves with an item that is alone on it. */
function keepsLineDirectives(file: SourceFile, items: readonly Range[]): boolean {
  const moves = items.flatMap((item, index) =>
    lineDirectivesOn(file, item).map((directive) => {
      const { body, tail } = slotOf(file, item, index === 0);
      return contains(span(body, tail), directive);
    }),
  );
  if (moves.length === 0) return true;
  const { lines } = file;
  const [first, last] = [items[0], items.at(-1)] as [Range, Range];
  if (!moves.includes(true)) return lines.lineOf(first.start) === lines.lineOf(last.end);
  const haveOwnLines = items
    .slice(1)
    .every((item, index) => lines.lineOf(item.start) > lines.lineOf((items[index] as Range).end));
  return haveOwnLines && !moves.includes(false);
}

/** Whether two items of one name change places, so that the other one wins. */
export function swapsNamesakes<Item extends Range>(
  { sorted }: Reordering<Item>,
  nameOf: (item: Item) => string,
): boolean {
  const starts = new Map<string, number>();
  return sorted.some((item) => {
    const previous = starts.get(nameOf(item)) ?? -1;
    starts.set(nameOf(item), item.start);
    return previous > item.start;
  });
}

/**
 * Moves each item to its sorted place, with the comments above it and those that end its line.
 * The items' ranges exclude the `,` or `;` after them: separators and blank lines stay where they are.
 */
export function reorder(file: SourceFile, { items, sorted }: Reordering): Edit[] {
  const slots = new Map(items.map((item, index) => [item, slotOf(file, item, index === 0)]));
  return items.flatMap((item, index) => {
    const target = slots.get(item);
    const moved = slots.get(sorted[index] ?? item);
    return target && moved && target !== moved ? fill(file, target, moved) : [];
  });
}

interface Slot {
  /** The item, from its first leading comment. */
  readonly body: Range;
  readonly hasCommentAbove: boolean;
  /** The comments that end the item's line, with the space before them. Empty, after the separator, without any. */
  readonly tail: Range;
  readonly endsInLineComment: boolean;
}

function fill(file: SourceFile, target: Slot, moved: Slot): Edit[] {
  const { text } = file;
  const lineBreak = (): string => `\n${file.lines.indentationAt(target.body.start)}`;
  const before = moved.hasCommentAbove && !startsLine(text, target.body.start) ? lineBreak() : "";
  const after = moved.endsInLineComment && !endsLine(text, target.tail.end) ? lineBreak() : "";
  // Where no separator is required, two names may otherwise run together.
  const gap = /^\w\w$/.test(text.charAt(moved.body.end - 1) + text.charAt(target.body.end)) ? " " : "";
  return [
    replace(target.body, before + file.slice(moved.body) + gap),
    replace(target.tail, file.slice(moved.tail) + after),
  ];
}

function slotOf(file: SourceFile, item: Range, isFirst: boolean): Slot {
  const { text } = file;
  const start = leadingStart(file, item, isFirst);
  const inner = commentsAfter(file, item.end).at(-1);
  const separatorAt = skipBlanks(text, inner?.end ?? item.end);
  const hasSeparator = text[separatorAt] === "," || text[separatorAt] === ";";
  const end = hasSeparator ? (inner?.end ?? item.end) : item.end;

  const tailStart = hasSeparator ? separatorAt + 1 : end;
  const last = commentsAfter(file, tailStart).at(-1);
  const trailing = last && (endsLine(text, last.end) || closesList(text, last.end)) ? last : undefined;
  return {
    body: { start, end },
    hasCommentAbove: hasLineBreak(text.slice(start, item.start)),
    tail: { start: tailStart, end: trailing?.end ?? tailStart },
    endsInLineComment: trailing?.type === "Line",
  };
}

function leadingStart(file: SourceFile, item: Range, isFirst: boolean): number {
  const { text } = file;
  const { byEnd } = file.get(commentsByEdge);
  let start = item.start;
  for (let cursor = start; ; ) {
    let gapStart = cursor;
    while (/\s/.test(text.charAt(gapStart - 1)) && !byEnd.has(gapStart)) gapStart--;
    const comment = byEnd.get(gapStart);
    if (!comment || isAnchored(file, comment)) return start;
    // A comment that a blank line sets apart from the first item is about the whole list.
    if (isFirst && /\n\s*\n/.test(text.slice(gapStart, cursor))) return start;
    cursor = comment.start;
    if (startsLine(text, cursor) || !hasLineBreak(text.slice(comment.end, item.start))) start = cursor;
  }
}

/** The run of comments that follows `offset` on its line, up to one that is about other code. */
function commentsAfter(file: SourceFile, offset: number): Comment[] {
  const { byStart } = file.get(commentsByEdge);
  const run: Comment[] = [];
  let comment = byStart.get(skipBlanks(file.text, offset));
  while (comment && (reachOf(file, comment) ?? "ownLine") === "ownLine") {
    run.push(comment);
    comment = byStart.get(skipBlanks(file.text, comment.end));
  }
  return run;
}

const commentsByEdge = defineService(function commentsByEdge({ comments }) {
  return {
    byStart: new Map(comments.map((comment) => [comment.start, comment])),
    byEnd: new Map(comments.map((comment) => [comment.end, comment])),
  };
});

function skipBlanks(text: string, offset: number, step: 1 | -1 = 1): number {
  let at = offset;
  while (text[at] === " " || text[at] === "\t") at += step;
  return at;
}

function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

function startsLine(text: string, offset: number): boolean {
  return hasLineBreak(text[skipBlanks(text, offset - 1, -1)] ?? "\n");
}

function endsLine(text: string, offset: number): boolean {
  return hasLineBreak(text[skipBlanks(text, offset)] ?? "\n");
}

function closesList(text: string, offset: number): boolean {
  return /[)\]}]/.test(text.charAt(skipBlanks(text, offset)));
}
