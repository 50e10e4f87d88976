import type { Range } from "ecotone";
import { findToken, type JsFile, type Node, tokenAfter } from "ecotone/js";
import { areNamesSorted, compareNames } from "./entries.js";
import type { Options } from "./groups.js";
import { endsInLineComment, trailEnd } from "./trivia.js";

/** A specifier or attribute, with the layout and comments that move with it. */
export interface Item {
  readonly node: Node;
  /** From the line break before it to its end, or to its comma. */
  readonly text: string;
  readonly hasComma: boolean;
  readonly trail: string;
}

/** Splits up the list in the first braces within `search`. `range` is what its items cover. */
export function readList(file: JsFile, search: Range, nodes: readonly Node[]): { range: Range; items: Item[] } {
  const { text } = file;
  const start = trailEnd(text, findToken(file, search, "{")?.end ?? search.start);
  let end = start;
  const items = nodes.map((node) => {
    const next = tokenAfter(node);
    const hasComma = next?.text === ",";
    const own = text.slice(end, hasComma ? next.start : node.end);
    const trailStart = hasComma ? next.end : node.end;
    end = trailEnd(text, trailStart);
    return { node, text: own, hasComma, trail: text.slice(trailStart, end) };
  });
  return { range: { start, end }, items };
}

export function joinLists(left: readonly Item[], right: readonly Item[], options: Options): readonly Item[] {
  return sortList([...(right.length > 0 ? left.map(withComma) : left), ...right], options);
}

/** The list ends in a comma if it did before, or if a comment follows its new last item. */
export function sortList(items: readonly Item[], options: Options): readonly Item[] {
  if (
    areNamesSorted(
      items.map(({ node }) => node),
      options,
    )
  )
    return items;
  const endsInComma = items.at(-1)?.hasComma;
  return items
    .toSorted((left, right) => compareNames(left.node, right.node, options))
    .map((item, index) => {
      if (endsInComma || index < items.length - 1) return withComma(item);
      return item.trail.trim() ? item : { ...item, hasComma: false };
    });
}

function withComma(item: Item): Item {
  return item.hasComma ? item : { ...item, hasComma: true, trail: item.trail.trim() ? item.trail : " " };
}

/** The items between the text before and after them. */
export function printList(before: string, items: readonly Item[], after: string): string {
  let printed = before;
  let isInComment = endsInLineComment(before.slice(before.lastIndexOf("{")));
  for (const { text, hasComma, trail } of [...items, { text: after, hasComma: false, trail: "" }]) {
    printed += `${isInComment && !/^[\r\n]/.test(text) ? "\n" : ""}${text}${hasComma ? "," : ""}${trail}`;
    isInComment = endsInLineComment(trail);
  }
  return printed;
}
