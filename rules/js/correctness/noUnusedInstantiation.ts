import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow `new` as a statement.
 *
 * The object is thrown away at once, so either a use of it is missing or the constructor should be a function.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * new Basket(items);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const basket = new Basket(items);
 * ```
 */
export default declareLintRule({
  name: "noUnusedInstantiation",
  version: "0.1.0",
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-new" }],
  query: ast("NewExpression"),

  run: ({ node }) => node.parent.type === "ExpressionStatement" && !isHiddenByParentheses(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This object is created and thrown away.",
    why: "Only the side effects of its constructor remain.",
    help: "Keep the object, or call a function instead.",
  }),
});
