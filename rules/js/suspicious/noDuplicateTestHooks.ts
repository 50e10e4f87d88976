import { declareLintRule, defineService, groupBy } from "ecotone";
import { type JsFile, type Node, type TestCall, testCall, testCallOf, testCalls } from "ecotone/js";
import { findRepeats } from "../../shared/repeats.js";
import { enclosingSuite, isFromFactory, isTableDriven } from "../shared/test-suites.js";

/** For each hook that repeats an earlier one of its suite, that earlier one. */
const repeatedHooks = defineService(function repeatedHooks(file: JsFile) {
  const hooks = file.get(testCalls).filter(({ kind, path }) => kind === "hook" && path.length === 1);
  const repeats = new Map<TestCall, TestCall>();
  for (const [suite, own] of groupBy(hooks, (hook) => enclosingSuite(hook.call)?.call)) {
    if (!suite || !isInPlainSuite(suite)) continue;
    for (const { first, later } of findRepeats(own, ({ name }) => name))
      for (const other of later) repeats.set(other, first);
  }
  return repeats;
});

/**
 * Disallow two hooks of one kind in a suite.
 *
 * Set-up that is spread over several places is easy to overlook, and the order of the parts is easy to get wrong.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * describe("ledger", () => {
 *   afterEach(rollBack);
 *   afterEach(closeConnection);
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * describe("ledger", () => {
 *   afterEach(rollBack);
 *   describe("with a replica", () => {
 *     afterEach(closeConnection);
 *   });
 * });
 * ```
 */
export default declareLintRule({
  name: "noDuplicateTestHooks",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/no-duplicate-hooks" }],
  query: testCall("hook"),

  run: ({ node, get }) => get(repeatedHooks).get(node),

  diagnostic: ({ node }, first) => ({
    at: node,
    message: `This suite already has ${node.name.startsWith("a") ? "an" : "a"} \`${node.name}\`.`,
    why: "A reader who finds one is unlikely to look for another.",
    help: "Merge them.",
    details: [{ at: first.call.callee, message: "The first one is here." }],
  }),
});

/** Biome counts hooks only inside a `describe` that is called directly or with a list of cases. */
function isInPlainSuite(call: Node): boolean {
  const suite = testCallOf(call) as TestCall;
  const takesCases = isTableDriven(suite) && suite.call.callee.type === "CallExpression";
  if (suite.name.endsWith("describe") && (takesCases || !isFromFactory(suite))) return true;
  const outer = enclosingSuite(call);
  return outer !== undefined && isInPlainSuite(outer.call);
}
