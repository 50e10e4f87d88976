import { declareLintRule, replace } from "ecotone";
import { ast, isSameNode, withParentheses } from "ecotone/js";

const COMMUTATIVE = new Set(["*", "&", "|", "^"]);

/**
 * Disallow a compound assignment that repeats its target and operator on the right.
 *
 * The target is counted twice, which tends to happen when `a = a + b` is only half shortened.
 *
 * The fix is unsafe because the result changes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * total += total + tip;
 * ```
 *
 * ### Valid
 *
 * ```js
 * total += tip;
 * ```
 */
export default declareLintRule({
  name: "noMisrefactoredShorthandAssign",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  query: ast("AssignmentExpression"),

  run({ node: { left, operator, right } }) {
    if (right.type !== "BinaryExpression" || operator !== `${right.operator}=`) return;
    if (isSameNode(left, right.left)) return right.right;
    return COMMUTATIVE.has(right.operator) && isSameNode(left, right.right) && right.left;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "The target appears on both sides of this compound assignment.",
    why: "The target is counted twice, which tends to happen when `a = a + b` is only half shortened.",
  }),

  action: ({ node, file }, operand) => ({
    message: "Remove the repeated target.",
    edits: replace(withParentheses(node.right), file.slice(withParentheses(operand))),
  }),
});
