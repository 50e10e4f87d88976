import { declareLintRule } from "ecotone";
import { ast, methodOf, ownNodes } from "ecotone/js";
import { holdsPlainFunction } from "../shared/blind-spots.js";

/**
 * Require a generator to contain `yield`.
 *
 * Without one it produces no values, and its code does not even start until it is iterated. An empty generator is
 * allowed.
 *
 * As in Biome, a generator that holds an ordinary function, an arrow function or a method is not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function* lines(text) {
 *   return text.split("\n");
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function* lines(text) {
 *   yield* text.split("\n");
 * }
 * ```
 */
export default declareLintRule({
  name: "useYield",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "require-yield" }],
  query: ast("FunctionDeclaration", "FunctionExpression"),

  run: ({ node, file }) =>
    node.generator &&
    node.body?.body.some((each) => !("directive" in each && each.directive)) &&
    ownNodes(node, "YieldExpression").length === 0 &&
    !holdsPlainFunction(node, file),

  diagnostic: ({ node }) => ({
    at: methodOf(node) ?? node,
    message: "This generator never yields.",
    why: "Iterating over it gives no values.",
    help: "Add a `yield`, or remove the `*`.",
  }),
});
