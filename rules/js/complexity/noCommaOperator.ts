import { declareLintRule } from "ecotone";
import { ast, isCondition, tokenUpTo, withParentheses } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { isReactiveStatement } from "../shared/svelte.js";

/**
 * Disallow the comma operator.
 *
 * It throws away every value but the last, and is easily taken for a list. The first and last clauses of a `for` may
 * use it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const cell = grid[row, column];
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (low = 0, high = 9; low < high; low++, high--) swap(low, high);
 * ```
 */
export default declareLintRule({
  name: "noCommaOperator",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-sequences" }],
  query: ast("SequenceExpression"),

  run: ({ node }) =>
    node.parent.type === "ForStatement"
      ? isCondition(node) || isHiddenByParentheses(node)
      : !isReactiveStatement(node.parent),

  diagnostic: ({ node, file }) => ({
    at: tokenUpTo(file, withParentheses(node.expressions.at(-1) ?? node).start) ?? node,
    message: "This comma is the comma operator.",
    why: "It discards the values before it, and hides their side effects.",
    help: "Write separate statements.",
  }),
});
