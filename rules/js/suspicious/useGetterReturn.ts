import { declareLintRule } from "ecotone";
import { ast, controlFlowOf, isFunction } from "ecotone/js";
import { reachableReturns } from "../shared/jumps.js";

/**
 * Require a getter to return a value on every path.
 *
 * Otherwise reading the property gives `undefined` without saying so.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Cart {
 *   get total() {
 *     sum(this.items);
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Cart {
 *   get total() {
 *     return sum(this.items);
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "useGetterReturn",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "getter-return" }],
  query: ast("MethodDefinition", "Property"),

  run({ node }) {
    if (node.kind !== "get" || !isFunction(node.value)) return;
    const bare = reachableReturns(node.value).filter(({ argument }) => !argument);
    return controlFlowOf(node.value).reachesEnd ? [node, ...bare] : bare;
  },

  diagnostic: ({ node }, at) => ({
    at,
    message:
      at === node ? "This getter can finish without returning a value." : "This `return` gives the getter no value.",
    why: "Reading the property then gives `undefined`.",
    help: "Return a value on every path.",
  }),
});
