import type { Range } from "ecotone";
import type { GraphqlFile, Node, NodeOf } from "ecotone/graphql";
import { compareNatural } from "../../shared/natural-order.js";
import { findReordering, type Reordering } from "../../shared/reorder.js";

/** Sorts by a name of each item, in natural order. */
export function findNameReordering<Item extends Node>(
  file: GraphqlFile,
  items: readonly Item[],
  nameOf: (item: Item) => NodeOf<"Name">,
): Reordering<Item> | undefined {
  return findReordering(file, items, (left, right) => compareNatural(nameOf(left).value, nameOf(right).value));
}

/** The range of a list with its brackets, for which the tree has no node. */
export function withBrackets(file: GraphqlFile, items: readonly Range[], [open = "", close = ""]: "()" | "{}"): Range {
  const isComment = (offset: number): boolean =>
    file.comments.some(({ start, end }) => start <= offset && offset < end);
  let start = items[0]?.start ?? 0;
  do start = file.text.lastIndexOf(open, start - 1);
  while (isComment(start));
  let end = items.at(-1)?.end ?? 0;
  do end = file.text.indexOf(close, end) + 1;
  while (isComment(end - 1));
  return { start, end };
}
