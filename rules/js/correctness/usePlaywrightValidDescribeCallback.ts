import { declareLintRule } from "ecotone";
import { isFunction, testCall } from "ecotone/js";

/**
 * Require a Playwright `describe` to get a synchronous function without parameters.
 *
 * The callback runs once, while the tests are collected. It receives no fixtures, and what it declares after an
 * `await` is lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * test.describe("checkout", async () => {});
 * ```
 *
 * ### Valid
 *
 * ```js
 * test.describe("checkout", () => {});
 * ```
 */
export default declareLintRule({
  name: "usePlaywrightValidDescribeCallback",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/valid-describe-callback" }],
  query: testCall("suite"),

  run({ node: { call, name, path }, model }) {
    const isPlaywright = path[0]?.name === "test" || path.length === 1;
    if (name !== "describe" || !isPlaywright || call.callee.type === "CallExpression") return;
    const own = path.length === 1 ? model.bindingOf(call.callee) : undefined;
    if (own && own.kind !== "import") return;
    const callback = call.arguments.at(-1);
    if (!isFunction(callback))
      return call.arguments.length < 2 ? "has no callback" : "is not given a function written in place";
    if (callback.async) return "has an `async` callback";
    return callback.params.length > 0 && "has a callback with parameters";
  },

  diagnostic: ({ node }, problem) => ({
    at: node,
    message: `This \`describe\` ${problem}.`,
    why: "Playwright calls it without arguments to collect the tests, and does not wait for it.",
    help: "Pass `() => { … }`, and do asynchronous work in tests or hooks.",
  }),
});
