import { type Edit, insertAfter, remove } from "../../../analyzer/edits/edit.js";
import { indentationOf, removeWithSpace } from "../../../analyzer/edits/layout.js";
import { span } from "../../../analyzer/ranges.js";
import type { Range } from "../../../analyzer/syntax.js";
import { fileOf, type JsFile } from "../file.js";
import type { Node } from "../nodes.generated.js";
import { withParentheses } from "../parentheses.js";
import { tokenFrom, tokenUpTo } from "../tokens.js";
import { siblings } from "../tree.js";

/** Removes an item of a list with its separator: an argument, element, property, specifier, attribute or union member. */
export function removeListItem(node: Node): Edit[] {
  return removeListItems([node]);
}

/** Removes several items of one list with their separators. Comments between the items stay. */
export function removeListItems(nodes: readonly Node[]): Edit[] {
  const [first] = nodes;
  if (!first) return [];
  const file = fileOf(first);
  const separator = separatorOf(first);
  const doomed = new Set(nodes);
  const list = siblings(first) ?? nodes;
  const ranges = nodes.flatMap((node) => {
    const item = withParentheses(node);
    const next = tokenFrom(file, item.end);
    return next?.text === separator ? [item, next] : [item];
  });

  // The last item may have no separator of its own to take along; then the one that is last now gives up its own.
  const last = list.at(-1) as Node;
  if (doomed.has(last) && tokenFrom(file, withParentheses(last).end)?.text !== separator) {
    const firstOfTail = list[list.findLastIndex((node) => !doomed.has(node)) + 1] as Node;
    const previous = tokenUpTo(file, withParentheses(firstOfTail).start);
    if (previous?.text === separator) ranges.push(previous);
  }
  return joinNeighbours(file, ranges).map((range) => removeTidily(file, range));
}

function separatorOf({ parent }: Node): string {
  return parent?.type === "TSUnionType" ? "|" : parent?.type === "TSIntersectionType" ? "&" : ",";
}

function joinNeighbours(file: JsFile, ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (const range of ranges.sort((left, right) => left.start - right.start)) {
    const last = joined.at(-1);
    if (last && file.text.slice(last.end, range.start).trim() === "") joined[joined.length - 1] = span(last, range);
    else joined.push(range);
  }
  return joined;
}

/** A range that starts at a separator hugs the item before it, and leaves the space after it to the closing bracket. */
function removeTidily(file: JsFile, range: Range): Edit {
  return file.text[range.start] === "," ? remove(range) : removeWithSpace(file, range);
}

/** Adds an item to a comma-separated list after `node`, on a line of its own if `node` has one. */
export function insertListItemAfter(node: Node, text: string): Edit {
  const item = withParentheses(node);
  const indentation = indentationOf(node);
  const { lines } = fileOf(node);
  const startsLine = lines.startOf(lines.lineOf(item.start)) + indentation.length === item.start;
  return insertAfter(item, `,${startsLine ? `\n${indentation}` : " "}${text}`);
}
