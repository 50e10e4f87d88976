import { createScanner, type Node, parseTree } from "jsonc-parser";

/*
 * Additions to a JSONC text that leave every other character where it is. `modify` of jsonc-parser lays out the
 * neighbouring lines anew, and parts a member from the comment after it.
 */

/** Adds `item` to the array under `key` of the root object. */
export function withItem(text: string, key: string, item: string): string {
  const root = rootOf(text);
  const list = memberValue(root, key);
  if (list?.type === "array") return append(text, list, JSON.stringify(item));
  const value = `[${JSON.stringify(item)}]`;
  return list ? replace(text, list, value) : append(text, root, `"${key}": ${value}`);
}

/** Sets `key` of the root object. A new key comes first. */
export function withString(text: string, key: string, value: string): string {
  const root = rootOf(text);
  const present = memberValue(root, key);
  if (present) return replace(text, present, JSON.stringify(value));

  const member = `"${key}": ${JSON.stringify(value)}`;
  const [first] = root.children ?? [];
  if (!first) return append(text, root, member);
  const opening = /^\{[ \t]*(?:\/\/.*)?/.exec(text.slice(root.offset))?.[0].trimEnd() ?? "{";
  const at = root.offset + opening.length;
  return `${text.slice(0, at)}${separatorBefore(text, root, first)}${member},${text.slice(at)}`;
}

function append(text: string, container: Node, entry: string): string {
  const closing = endOf(container) - 1;
  const contentEnd = text.slice(0, closing).trimEnd().length;
  const [before, after] = [text.slice(0, contentEnd), text.slice(contentEnd)];
  const last = container.children?.at(-1);
  const breaksLine = text.slice(contentEnd, closing).includes("\n");
  if (!last) return before + (breaksLine ? `${lineBreakBefore(text, closing)}  ` : "") + entry + after;

  const inline = separatorBefore(text, container, last);
  // The content may end in a line comment, which would swallow an entry on the same line.
  const separator = breaksLine && inline === " " ? `${lineBreakBefore(text, closing)}  ` : inline;
  if (isCommaAt(text, endOf(last))) return `${before}${separator}${entry},${after}`;
  return `${text.slice(0, endOf(last))},${before.slice(endOf(last))}${separator}${entry}${after}`;
}

function separatorBefore(text: string, container: Node, child: Node): string {
  return text.slice(container.offset, child.offset).includes("\n") ? lineBreakBefore(text, child.offset) : " ";
}

/** The line break and indentation that open the line of `offset`. */
function lineBreakBefore(text: string, offset: number): string {
  const start = text.lastIndexOf("\n", offset);
  return (text[start - 1] === "\r" ? "\r" : "") + (/^\n[ \t]*/.exec(text.slice(start))?.[0] ?? "\n");
}

function isCommaAt(text: string, offset: number): boolean {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset);
  scanner.scan();
  return text[scanner.getTokenOffset()] === ",";
}

function replace(text: string, node: Node, value: string): string {
  return text.slice(0, node.offset) + value + text.slice(endOf(node));
}

function rootOf(text: string): Node {
  const root = parseTree(text, [], { allowTrailingComma: true });
  if (root?.type !== "object") throw new TypeError("Expected a JSON object.");
  return root;
}

function memberValue(object: Node, key: string): Node | undefined {
  return object.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}
