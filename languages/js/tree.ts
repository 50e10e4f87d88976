import visitorKeys from "oxc-parser/src-js/generated/visit/keys";
import { bySourceOrder, firstIndexFrom } from "../../analyzer/ranges.js";
import { type Ancestors, ancestorsOf, type Closest, closestOf } from "../tree.js";
import { fileOf, type NodeOf, type NodeType } from "./file.js";
import type { Node } from "./nodes.generated.js";

/** Whether `node` is of one of the given types. */
export function isOfType<Type extends NodeType>(node: Node | null | undefined, ...types: Type[]): node is NodeOf<Type> {
  return node != null && types.includes(node.type as Type);
}

/** `ancestors(node)` gives the parent of `node`, its parent, and so on up to the program. */
export const ancestors: Ancestors<Node> = ancestorsOf;

/** `closest(node, ...types)` is the nearest ancestor of one of the given types. */
export const closest: Closest<Node> = closestOf;

/** The nodes of the given types within `node`, itself included, in source order. This is a look-up, not a walk. */
export function descendants<Type extends NodeType>(node: Node, ...types: Type[]): NodeOf<Type>[] {
  const found: Node[] = fileOf(node).nodesIn(node, ...types);
  // An ancestor can have the very same range, as a statement without a semicolon has.
  const isAncestor = (other: Node): boolean => bySourceOrder(other, node) === 0 && [...ancestors(node)].includes(other);
  return found.filter((other) => !isAncestor(other)) as NodeOf<Type>[];
}

/** The direct children of `node`, in source order. */
export function children(node: Node): Node[] {
  const found = fieldsOf(node).flat();
  return found.filter((child) => child != null).sort(bySourceOrder);
}

/** The list that holds `node`, such as a block's statements or a call's arguments. Holes in an array are left out. */
export function siblings(node: Node): readonly Node[] | undefined {
  if (!node.parent) return undefined;
  const { type } = node.parent;
  for (const field of fieldsOf(node.parent)) {
    if (!Array.isArray(field)) continue;
    const list = (type === "ArrayExpression" || type === "ArrayPattern" ? field.filter(Boolean) : field) as Node[];
    if (list[firstIndexFrom(list, node.start)] === node) return list;
  }
  return undefined;
}

/** The node before `node` in its list. */
export function previousSibling(node: Node): Node | undefined {
  const list = siblings(node);
  return list?.[firstIndexFrom(list, node.start) - 1];
}

/** The node after `node` in its list. */
export function nextSibling(node: Node): Node | undefined {
  const list = siblings(node);
  return list?.[firstIndexFrom(list, node.start) + 1];
}

export type Field = Node | null | undefined | (Node | null)[];

/** The values of the fields of `node` that hold children. */
export function fieldsOf(node: Node): Field[] {
  return (visitorKeys[node.type] ?? []).map((key) => (node as unknown as Record<string, Field>)[key]);
}
