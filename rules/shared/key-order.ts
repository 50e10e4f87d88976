import type { Range, SourceFile } from "ecotone";
import { compareLexicographic, compareNatural } from "./natural-order.js";

/** The options of `useSortedKeys`. */
interface KeyOrder {
  readonly sortOrder: "natural" | "lexicographic";
  readonly groupByNesting: boolean;
}

/** How to sort an object's members, given each one's name and whether its value counts as nested. */
export function compareKeys<Item>(
  { sortOrder, groupByNesting }: KeyOrder,
  nameOf: (item: Item) => string,
  isNested: (item: Item) => boolean,
): (left: Item, right: Item) => number {
  const compare = sortOrder === "natural" ? compareNatural : compareLexicographic;
  return (left, right) =>
    (groupByNesting && Number(isNested(left)) - Number(isNested(right))) || compare(nameOf(left), nameOf(right));
}

export function spansLines({ lines }: SourceFile, { start, end }: Range): boolean {
  return lines.lineOf(start) !== lines.lineOf(end);
}
