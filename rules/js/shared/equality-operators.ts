import type { BinaryExpression, Node } from "ecotone/js";

/** Each equality operator, and its opposite. */
export const OPPOSITE_EQUALITY: ReadonlyMap<string, string> = new Map([
  ["==", "!="],
  ["!=", "=="],
  ["===", "!=="],
  ["!==", "==="],
]);

/** Whether `node` compares two values, for equality or for order. */
export function isComparison(node: Node | null): node is BinaryExpression {
  return node?.type === "BinaryExpression" && /^(?:[=!]==?|[<>]=?)$/.test(node.operator);
}

/** What `node` is tested against by `==`, `===`, `!=` or `!==`. */
export function comparedWith(node: Node): Node | undefined {
  const { parent } = node;
  if (parent?.type !== "BinaryExpression" || !OPPOSITE_EQUALITY.has(parent.operator)) return undefined;
  return parent.left === node ? parent.right : parent.left;
}

/** The operator that gives the same result when the operands of a comparison change places. */
export function mirrored(operator: string): string {
  return operator.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));
}
