import { isParenthesized, type Node } from "ecotone/js";

/** Whether parentheses stand between an operand and the condition that it is part of. Biome stops looking at them. */
export function isGroupedInCondition(operand: Node): boolean {
  let isGrouped = isParenthesized(operand);
  let whole = operand;
  while (whole.parent?.type === "LogicalExpression") {
    whole = whole.parent;
    isGrouped ||= isParenthesized(whole);
  }
  // After `!`, they are not a choice.
  return isGrouped && whole.parent?.type !== "UnaryExpression";
}
