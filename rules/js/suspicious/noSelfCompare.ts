import { declareLintRule, textOf } from "ecotone";
import { ast, isSameNode, type Node } from "ecotone/js";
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

  run({ node }) {
    const { left, right } = node;
    if (left.type !== right.type || !isComparison(node) || !isSameNode(left, right)) return;
    // `0xff === 255` is about the two spellings. Only the kind of quotes makes no difference.
    const spellingOf = (side: Node): string => textOf(side).replace(/^["']|["']$/g, "");
    return left.type !== "Literal" || spellingOf(left) === spellingOf(right);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "Both sides of this comparison are the same.",
    why: "The result is all but fixed, so one side was probably meant to be something else.",
    help: "Correct one side, or use `Number.isNaN` to test for `NaN`.",
  }),
});
