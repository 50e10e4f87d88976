import { declareLintRule } from "ecotone";
import { ast, isSameNode } from "ecotone/js";
import { isComparison } from "../shared/equality-operators.js";

/**
 * Disallow comparing an expression with itself.
 *
 * The result is all but fixed, so one side was probably meant to be something else.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (left.rank > left.rank) swap();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (left.rank > right.rank) swap();
 * ```
 */
export default declareLintRule({
  name: "noSelfCompare",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-self-compare" }],
  query: ast("BinaryExpression"),

  run: ({ node }) => node.left.type === node.right.type && isComparison(node) && isSameNode(node.left, node.right),

  diagnostic: ({ node }) => ({
    at: node,
    message: "Both sides of this comparison are the same.",
    why: "The result is all but fixed, so one side was probably meant to be something else.",
    help: "Correct one side, or use `Number.isNaN` to test for `NaN`.",
  }),
});
