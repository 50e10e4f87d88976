import type { Node, NodeOf } from "ecotone/js";

/** Whether `node` is `!` and its operand. */
export function isNot(node: Node | null): node is NodeOf<"UnaryExpression"> & { readonly operator: "!" } {
  return node?.type === "UnaryExpression" && node.operator === "!";
}
