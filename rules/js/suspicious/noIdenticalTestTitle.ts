import { declareLintRule, groupBy } from "ecotone";
import { selecting, stringValue, type TestCall, testCalls } from "ecotone/js";
import { findRepeats } from "../../shared/repeats.js";
import { suiteBodyOf } from "../shared/test-suites.js";

/**
 * Disallow two tests, or two suites, with one title side by side.
 *
 * A report names a failure by its title, and a filter selects by it, so neither can tell them apart.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * test("rejects an empty cart", checkEmpty);
 * test("rejects an empty cart", checkExpired);
 * ```
 *
 * ### Valid
 *
 * ```js
 * test("rejects an empty cart", checkEmpty);
 * test("rejects an expired cart", checkExpired);
 * ```
 */
export default declareLintRule({
  name: "noIdenticalTestTitle",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/no-identical-title" }],
  query: selecting((file) => [
    ...groupBy(file.get(testCalls).filter(hasFixedTitle), ({ call }) => call.parent.parent).values(),
  ]),

  run: ({ node: neighbours }) => findRepeats(neighbours, ({ kind, title }) => `${kind} ${stringValue(title)}`),

  diagnostic: (_ctx, { first, later }) => ({
    at: first.title ?? first,
    message: `Another ${first.kind} here has the same title.`,
    why: "A report cannot say which of them failed.",
    help: "Say in each title what sets it apart.",
    details: later.map((other) => ({ at: other.title ?? other, message: "It is repeated here." })),
  }),
});

function hasFixedTitle(test: TestCall): boolean {
  const { call, kind, name, title } = test;
  if (kind === "hook" || /context|specify/.test(name)) return false;
  const isPlainCall = call.callee.type === "Identifier" || call.callee.type === "MemberExpression";
  return isPlainCall && stringValue(title) !== undefined && suiteBodyOf(test) !== undefined;
}
