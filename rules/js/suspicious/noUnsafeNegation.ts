import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import { ast, isParenthesized, withParentheses } from "ecotone/js";

/**
 * Disallow `!` on the left operand of `in` and `instanceof`.
 *
 * `!` binds first, so the operator is applied to a boolean.
 *
 * The fix is unsafe because the result changes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (!sku in stock) reorder();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (!(sku in stock)) reorder();
 * ```
 */
export default declareLintRule({
  name: "noUnsafeNegation",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-unsafe-negation" }],
  query: ast("UnaryExpression"),

  run({ node }) {
    const { parent } = node;
    if (node.operator !== "!" || parent.type !== "BinaryExpression" || parent.left !== node) return;
    return (parent.operator === "in" || parent.operator === "instanceof") && !isParenthesized(node) && parent;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: `Only the left operand of \`${at.operator}\` is negated.`,
    why: "`!` binds first, so the operator is applied to a boolean.",
  }),

  action: ({ node }, test) => ({
    message: "Negate the whole test.",
    edits: [insertBefore(withParentheses(node.argument), "("), insertAfter(test, ")")],
  }),
});
