import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow the `?:` operator.
 *
 * Some teams find a choice easier to follow as an `if` statement.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * show(open ? menu : hours);
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (open) show(menu);
 * else show(hours);
 * ```
 */
export default declareLintRule({
  name: "noTernary",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-ternary" }],
  query: ast("ConditionalExpression"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This uses `?:`.",
    why: "A choice inside an expression is easy to read past.",
    help: "Use an `if` statement.",
  }),
});
