import { declareLintRule } from "ecotone";
import { isFunction, methodCall } from "ecotone/js";
import { noForEachOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Prefer `for…of` to `forEach`.
 *
 * A loop can `break`, `return` and `await`, and works on every iterable. A callback that takes the index is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * orders.forEach((order) => ship(order));
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (const order of orders) ship(order);
 * ```
 */
export default declareLintRule({
  name: "noForEach",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "unicorn/no-array-for-each" }],
  options: noForEachOptions,
  query: methodCall("forEach"),

  run({ node, options }) {
    const [callback] = node.arguments;
    if (
      node.arguments.length > 2 ||
      !isFunction(callback) ||
      callback.params.length > 1 ||
      isHiddenByParentheses(callback)
    )
      return;
    const { object } = node.callee;
    return object.type !== "Identifier" || !options.allowedIdentifiers.includes(object.name);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This loop is written with `forEach`.",
    why: "Its callback cannot stop the loop, or make it wait.",
    help: "Use `for…of`.",
  }),
});
