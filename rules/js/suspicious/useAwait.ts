import { declareLintRule } from "ecotone";
import { type AnyFunction, ancestors, ast, descendants, isFunction, methodOf, ownNodes } from "ecotone/js";

/**
 * Require an `async` function to wait for something.
 *
 * Otherwise an `await` is missing, or the function need not be `async`. `for await`, `await using` and `yield*` count.
 * Empty functions and arrows without braces are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * async function save(cart) {
 *   store.write(cart);
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * async function save(cart) {
 *   await store.write(cart);
 * }
 * ```
 */
export default declareLintRule({
  name: "useAwait",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "require-await" }],
  query: ast("FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"),

  run({ node }) {
    if (!node.async || node.body?.type !== "BlockStatement") return;
    return node.body.body.some((each) => !("directive" in each && each.directive)) && !waits(node);
  },

  diagnostic: ({ node }) => ({
    at: methodOf(node) ?? node,
    message: "This `async` function never waits.",
    why: "A promise in it may be left running, with nobody to see it fail.",
    help: "Add the missing `await`, or remove `async`.",
  }),
});

function waits(fn: AnyFunction): boolean {
  return (
    ownNodes(fn, "AwaitExpression").length > 0 ||
    ownNodes(fn, "ForOfStatement").some((loop) => loop.await) ||
    delegates(fn) ||
    ownNodes(fn, "VariableDeclaration").some(({ kind }) => kind === "await using")
  );
}

/** As in Biome, a `yield*` belongs to the nearest `async` function, even from a plain generator inside it. */
function delegates(fn: AnyFunction): boolean {
  return descendants(fn, "YieldExpression").some(
    (each) => each.delegate && [...ancestors(each)].find((outer) => isFunction(outer) && outer.async) === fn,
  );
}
