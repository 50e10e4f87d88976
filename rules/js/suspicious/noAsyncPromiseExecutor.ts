import { declareLintRule } from "ecotone";
import { ast, isIdentifier, isOfType } from "ecotone/js";

/**
 * Disallow an `async` function as the executor of a promise.
 *
 * What an `async` executor throws never reaches the promise, which then stays pending.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * new Promise(async (done) => done(await load()));
 * ```
 *
 * ### Valid
 *
 * ```js
 * new Promise((done) => setTimeout(done, 50));
 * ```
 */
export default declareLintRule({
  name: "noAsyncPromiseExecutor",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-async-promise-executor" }],
  query: ast("NewExpression"),

  run({ node }) {
    const executor = node.arguments[0];
    return (
      isIdentifier(node.callee, "Promise") &&
      isOfType(executor, "ArrowFunctionExpression", "FunctionExpression") &&
      executor.async &&
      executor
    );
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This executor is `async`.",
    why: "What an `async` executor throws never reaches the promise, which then stays pending.",
    help: "Remove `async`, or call the function directly: it already returns a promise.",
  }),
});
