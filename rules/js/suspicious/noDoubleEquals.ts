import { declareLintRule, insertAfter } from "ecotone";
import { ast, isNullLiteral, operatorToken } from "ecotone/js";
import { noDoubleEqualsOptions } from "../../../rule-options/generated.js";

/**
 * Require `===` and `!==`.
 *
 * `==` and `!=` convert their operands first, by rules that few can recite: `"" == 0` and `[] == false` both hold.
 *
 * The fix is unsafe because the code may rely on that conversion.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isEmpty = cart.total == 0;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isEmpty = cart.total === 0;
 * const isMissing = coupon == null;
 * ```
 */
export default declareLintRule({
  name: "noDoubleEquals",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "eqeqeq" }],
  options: noDoubleEqualsOptions,
  query: ast("BinaryExpression"),

  run({ node, options }) {
    if (node.operator !== "==" && node.operator !== "!=") return;
    if (options.ignoreNull && (isNullLiteral(node.left) || isNullLiteral(node.right))) return;
    return operatorToken(node);
  },

  diagnostic: (_ctx, operator) => ({
    at: operator,
    message: `\`${operator.text}\` converts its operands before it compares them.`,
    why: "Values of different types can then count as equal, which hides mistakes.",
  }),

  action: (_ctx, operator) => ({ message: `Use \`${operator.text}=\`.`, edits: insertAfter(operator, "=") }),
});
