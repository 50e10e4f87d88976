import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow the `void` operator.
 *
 * It is a roundabout way to write `undefined`, and many readers do not know it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const coupon = void 0;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const coupon = undefined;
 * ```
 */
export default declareLintRule({
  name: "noVoid",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-void" }],
  query: ast("UnaryExpression"),

  run: ({ node }) => node.operator === "void",

  diagnostic: ({ node }) => ({
    at: node,
    message: "This code uses `void`.",
    why: "The operator is little known, and hides the value after it.",
    help: "Write `undefined`, or a statement of its own.",
  }),
});
