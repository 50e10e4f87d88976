import { declareLintRule } from "ecotone";
import { type TestCall, testCall } from "ecotone/js";
import { enclosingSuite } from "../shared/test-suites.js";

const MAX_DEPTH = 5;

/**
 * Disallow suites that are nested more than five deep.
 *
 * To understand a test, a reader has to gather the set-up of every suite around it. Only plain calls of `describe` and
 * `suite` count.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * describe("shop", () => {
 *   describe("cart", () => {
 *     describe("coupon", () => {
 *       describe("expired", () => {
 *         describe("at midnight", () => {
 *           describe("in a leap year", () => {});
 *         });
 *       });
 *     });
 *   });
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * describe("shop", () => {
 *   describe("cart", () => {
 *     it("is refused once it has expired", checkExpiry);
 *   });
 * });
 * ```
 */
export default declareLintRule({
  name: "noExcessiveNestedTestSuites",
  version: "0.1.0",
  severity: "info",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/max-nested-describe" }],
  query: testCall("suite"),

  // Deeper suites move along with the first that is too deep, so they are not reported again.
  run: ({ node }) => counts(node) && depthOf(node) === MAX_DEPTH + 1,

  diagnostic: ({ node }) => ({
    at: node,
    message: `This suite is nested more than ${MAX_DEPTH} deep.`,
    why: "Its tests depend on set-up that is spread over all those levels.",
    help: "Merge some levels, or move a branch to a file of its own.",
  }),
});

function counts({ name, path }: TestCall): boolean {
  return path.length === 1 && (name === "describe" || name === "suite");
}

function depthOf(suite: TestCall | undefined): number {
  return suite ? Number(counts(suite)) + depthOf(enclosingSuite(suite.call)) : 0;
}
