import { type Expression, isWrapper, type Node } from "ecotone/js";

export type Edge = "start" | "end";

/** Whether other text may be joined to the value of `node` at one edge, with no whitespace of its own between them. */
export function isJoinedAt(edge: Edge, node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "BinaryExpression":
      return node === (edge === "start" ? parent.right : parent.left) || isJoinedAt(edge, parent);
    case "AssignmentExpression":
      return (edge === "start" && parent.operator === "+=") || isJoinedAt(edge, parent);
    case "TemplateLiteral": {
      if (node.type === "TemplateElement")
        return node !== parent.quasis.at(edge === "start" ? 0 : -1) || isJoinedAt(edge, parent);
      const position = parent.expressions.indexOf(node as Expression);
      const piece = parent.quasis[edge === "start" ? position : position + 1];
      if (piece?.value.raw === "") return isJoinedAt(edge, piece);
      return !(edge === "start" ? /\s$/ : /^\s/).test(piece?.value.raw ?? "");
    }
    case "AwaitExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
    case "SequenceExpression":
      return isJoinedAt(edge, parent);
    default:
      return isWrapper(parent) && isJoinedAt(edge, parent);
  }
}
