import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { isDeclaring } from "../shared/destructuring.js";

/**
 * Disallow destructuring patterns that declare nothing.
 *
 * An empty pattern is often a default value written with `:` in place of `=`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const { headers: {} } = request;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const { headers = {} } = request;
 * ```
 */
export default declareLintRule({
  name: "noEmptyPattern",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-empty-pattern" }],
  query: ast("ObjectPattern", "ArrayPattern"),

  run: ({ node }) =>
    (node.type === "ObjectPattern" ? node.properties : node.elements).length === 0 && isDeclaring(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This pattern is empty.",
    why: "It declares no variable.",
    help: "Name what it should take out, or use `=` if a default value was meant.",
  }),
});
