import { declareLintRule, remove } from "ecotone";
import { ast, firstToken, numberValue } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { isComparison } from "../shared/equality-operators.js";

/**
 * Disallow comparing with `-0`.
 *
 * Comparison operators treat both zeros as equal; only `Object.is` tells them apart.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (speed === -0) reverse();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (Object.is(speed, -0)) reverse();
 * ```
 */
export default declareLintRule({
  name: "noCompareNegZero",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-compare-neg-zero" }],
  query: ast("UnaryExpression"),

  run({ node }) {
    const { argument, parent } = node;
    if (node.operator !== "-" || argument.type !== "Literal" || argument.raw !== "0" || !isComparison(parent)) return;
    // With a negative zero on both sides, the left one reports.
    return (parent.left === node || !Object.is(numberValue(parent.left), -0)) && !isHiddenByParentheses(node) && parent;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This comparison with `-0` also matches `0`.",
    why: "Comparison operators treat both zeros as equal; only `Object.is` tells them apart.",
  }),

  action: (_ctx, { left, right }) => ({
    message: "Compare with `0`.",
    edits: [left, right].map((side) => Object.is(numberValue(side), -0) && remove(firstToken(side))),
  }),
});
