import { declareLintRule } from "ecotone";
import { type TestCall, testCall } from "ecotone/js";
import { opensAssertion } from "../shared/assertions.js";
import { isFromFactory } from "../shared/test-suites.js";

/**
 * Require each test to contain an assertion.
 *
 * A test without one passes whatever the code does, as long as it does not throw. `expect`, `assert`, `expectTypeOf` and
 * `assertType` count; helpers that call them are not followed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * it("rounds half up", () => {
 *   round(2.5);
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * it("rounds half up", () => {
 *   expect(round(2.5)).toBe(3);
 * });
 * ```
 */
export default declareLintRule({
  name: "useExpect",
  version: "0.1.0",
  severity: "warn",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/expect-expect" }],
  query: testCall("test"),

  run: ({ node, file }) =>
    node.callback && isPlainTest(node) && !file.nodesIn(node.callback, "CallExpression").some(opensAssertion),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This test has no assertion.",
    why: "It passes even if the result is wrong.",
    help: "Check the outcome with `expect` or `assert`.",
  }),
});

function isPlainTest(test: TestCall): boolean {
  const { path, title } = test;
  // In Playwright's `test.skip(({ isMobile }) => isMobile, reason)`, the function is a condition.
  const isAnnotation = path.length > 1 && title === undefined;
  return /^(?:it|test)$/.test(path[0]?.name ?? "") && !isFromFactory(test) && !isAnnotation;
}
