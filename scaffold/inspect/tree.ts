import { inspect } from "node:util";
import { bySourceOrder } from "../../analyzer/ranges.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Range, SyntaxNode } from "../../analyzer/syntax.js";

const PLACE_KEYS = new Set(["type", "start", "end", "parent", "range", "loc"]);

/** One line for each node: the property that holds it, its type, its place, and its other values. */
export function describeTree(file: SourceFile): string {
  const lines: string[] = [];
  const visit = (node: SyntaxNode, label: string, depth: number): void => {
    const members = Object.entries(node).filter(([key]) => !PLACE_KEYS.has(key));
    const values = members.flatMap(([key, value]) => (isWorthShowing(value) ? `${key}=${show(value)}` : []));
    lines.push(["  ".repeat(depth) + label + node.type, placeOf(file, node), ...values].join(" "));
    const children = members.flatMap(childrenIn).filter(({ child }) => child.parent === node);
    children.sort((left, right) => bySourceOrder(left.child, right.child));
    for (const { key, child } of children) visit(child, `${key}: `, depth + 1);
  };
  visit(file.root, "", 0);
  return lines.join("\n");
}

/** The offsets that a rule sees, and the line and column that a person does. */
export function placeOf({ lines }: SourceFile, { start, end }: Range): string {
  const { line, column } = lines.positionOf(start);
  return `${start}..${end} (${line}:${column})`;
}

function childrenIn([key, value]: [string, unknown]): { key: string; child: SyntaxNode }[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => childrenIn([`${key}[${index}]`, item]));
  return isNode(value) ? [{ key, child: value }] : [];
}

function isNode(value: unknown): value is SyntaxNode {
  return value instanceof Object && "type" in value && "start" in value;
}

/** Flags that are off and parts that are absent would drown the rest. */
function isWorthShowing(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isWorthShowing);
  return value !== false && value !== null && value !== undefined && !isNode(value);
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return inspect(value, { breakLength: Number.POSITIVE_INFINITY, depth: 1 });
}
