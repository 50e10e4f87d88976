import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow a `?:` in a branch of another.
 *
 * It takes care to match each result with its conditions.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const fee = member ? 0 : child ? 2 : 5;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const fee = member ? 0 : 5;
 * ```
 */
export default declareLintRule({
  name: "noNestedTernary",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-nested-ternary" }],
  query: ast("ConditionalExpression"),

  run: ({ node }) => [node.consequent, node.alternate].find(({ type }) => type === "ConditionalExpression"),

  diagnostic: (_ctx, at) => ({
    at,
    message: "This `?:` is nested in another.",
    why: "It takes care to match each result with its conditions.",
    help: "Use `if` statements.",
  }),
});
