import { type CallExpression, isOfType, type Node } from "ecotone/js";

/** The argument of a call that has exactly one, and no spread. */
export function soleArgumentOf({ arguments: [first, second] }: CallExpression): Node | undefined {
  return second || first?.type === "SpreadElement" ? undefined : first;
}

/** Whether a `?.` in a chain of members and calls may skip the rest of it. */
export function mayShortCircuit(node: Node): boolean {
  if (isOfType(node, "ChainExpression", "TSNonNullExpression")) return mayShortCircuit(node.expression);
  if (node.type === "CallExpression") return node.optional || mayShortCircuit(node.callee);
  return node.type === "MemberExpression" && (node.optional || mayShortCircuit(node.object));
}
