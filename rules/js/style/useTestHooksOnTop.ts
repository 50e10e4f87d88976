import { declareLintRule, groupBy } from "ecotone";
import { selecting, stringValue, type TestCall, testCalls } from "ecotone/js";
import { isFromFactory, suiteBodyOf } from "../shared/test-suites.js";

/**
 * Require the hooks of a suite to come before its tests.
 *
 * A hook applies to the tests above it too, where a reader does not expect it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * it("starts empty", checkBalance);
 * beforeEach(resetLedger);
 * ```
 *
 * ### Valid
 *
 * ```js
 * beforeEach(resetLedger);
 * it("starts empty", checkBalance);
 * ```
 */
export default declareLintRule({
  name: "useTestHooksOnTop",
  version: "0.1.0",
  severity: "info",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/prefer-hooks-on-top" }],
  query: selecting((file) =>
    [...groupBy(file.get(testCalls), suiteBodyOf)].flatMap(([body, calls]) => (body ? [calls] : [])),
  ),

  run({ node: neighbours }) {
    const test = neighbours.find((each) => each.kind === "test" && !isFromFactory(each) && !isCondition(each));
    return (
      test &&
      neighbours.filter(({ kind, start }) => kind === "hook" && start > test.start).map((hook) => ({ hook, test }))
    );
  },

  diagnostic: (_ctx, { hook, test }) => ({
    at: hook,
    message: `This \`${hook.name}\` comes after a test.`,
    why: "It also runs for the tests above it, which is easy to miss.",
    help: "Move it above the first test.",
    details: [{ at: test.call.callee, message: "The first test is here." }],
  }),
});

/** Playwright's `test.skip()` and `test.skip(isMobile, "reason")` mark the tests around them, and declare none. */
function isCondition({ call: { arguments: args } }: TestCall): boolean {
  return args.length === 0 || stringValue(args[1]) !== undefined;
}
