import { declareLintRule, insertAfter } from "ecotone";
import { ast, isNullLiteral, operatorToken } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Compare with `null` by `===` and `!==`.
 *
 * `== null` also holds for `undefined`, and the code does not show whether that is meant.
 *
 * The fix is unsafe because it often is meant.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isMissing = coupon == null;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isMissing = coupon === null;
 * ```
 */
export default declareLintRule({
  name: "noEqualsToNull",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-eq-null" }],
  query: ast("BinaryExpression"),

  run: ({ node }) =>
    (node.operator === "==" || node.operator === "!=") &&
    [node.left, node.right].some((side) => isNullLiteral(side) && !isHiddenByParentheses(side)) &&
    operatorToken(node),

  diagnostic: (_ctx, operator) => ({
    at: operator,
    message: `\`${operator.text} null\` does not tell \`null\` from \`undefined\`.`,
    why: "A reader cannot see whether both are meant.",
  }),

  action: (_ctx, operator) => ({ message: `Use \`${operator.text}=\`.`, edits: insertAfter(operator, "=") }),
});
