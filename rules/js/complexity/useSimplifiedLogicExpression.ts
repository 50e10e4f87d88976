import { declareLintRule, insertAfter, remove, replace } from "ecotone";
import {
  ast,
  firstToken,
  isBooleanLiteral,
  isInBooleanContext,
  isNullLiteral,
  isParenthesized,
  type Node,
  operatorToken,
  withParentheses,
} from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow logical expressions that have a shorter form.
 *
 * A literal `true`, `false` or `null` on the left decides the matter or adds nothing, and two negations can be one. A
 * literal on the right is reported only where just the truth of the result matters.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isHidden = !isPaid || !isPacked;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isHidden = !(isPaid && isPacked);
 * ```
 */
export default declareLintRule({
  name: "useSimplifiedLogicExpression",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  query: ast("LogicalExpression"),

  run({ node }) {
    const { operator, left, right } = node;
    if (operator === "??") return isNullLiteral(left) && !isParenthesized(left) && right;
    const neutral = operator === "&&";
    if (isBooleanLiteral(left) && !isParenthesized(left)) return left.value === neutral ? right : left;
    if (isBooleanLiteral(right))
      return right.value === neutral && !isParenthesized(right) && isInBooleanContext(node) && left;
    return isSingleNegation(left) && isSingleNegation(right) && node;
  },

  diagnostic: ({ node }, kept) => ({
    at: node,
    message: "This expression has a shorter form.",
    why:
      kept === node
        ? "It negates both sides, where one negation would do."
        : "One of its sides has no bearing on the result.",
  }),

  action({ node, file }, kept) {
    if (kept !== node)
      return {
        message: "Keep only the side that matters.",
        edits: keepingComments(file, replace(node, file.slice(withParentheses(kept))), withParentheses(kept)),
      };
    const edits = [
      replace(firstToken(node.left), "!("),
      replace(operatorToken(node), node.operator === "&&" ? "||" : "&&"),
      remove(firstToken(node.right)),
      insertAfter(node, ")"),
    ];
    return { message: "Negate the whole.", edits };
  },
});

function isSingleNegation(node: Node): boolean {
  if (node.type !== "UnaryExpression" || node.operator !== "!" || isParenthesized(node)) return false;
  return node.argument.type !== "UnaryExpression" || node.argument.operator !== "!";
}
