import { declareLintRule } from "ecotone";
import { type TestCall, testCall } from "ecotone/js";
import { isFromFactory } from "../shared/test-suites.js";

/**
 * Disallow the `done` parameter of tests and hooks.
 *
 * If an assertion throws before `done` is called, the test may time out instead of showing the failure. A promise carries
 * both outcomes.
 *
 * Any parameter in that place counts, unless it is destructured. So the rule does not suit runners that pass a context
 * there, such as `node:test`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * it("flushes", (done) => {
 *   queue.flush().then(done);
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * it("flushes", async () => {
 *   await queue.flush();
 * });
 * ```
 */
export default declareLintRule({
  name: "noDoneCallback",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "jest/no-done-callback" }],
  query: testCall("test", "hook"),

  run({ node }) {
    const position = positionOfDone(node);
    const parameter = position === undefined ? undefined : node.callback?.params[position];
    const target = parameter?.type === "AssignmentPattern" ? parameter.left : parameter;
    return target?.type === "Identifier" && target.name !== "this" && target;
  },

  diagnostic: ({ node }, done) => ({
    at: done,
    message: `This ${node.kind} reports its end through \`${done.name}\`.`,
    why: "An error before that call can show up as a timeout, which hides its cause.",
    help: "Return a promise, or make the function `async`.",
  }),
});

function positionOfDone(test: TestCall): number | undefined {
  const { kind, call, path, callback } = test;
  if (kind === "hook") return path.length === 1 && call.arguments[0] === callback ? 0 : undefined;
  if (!/^(?:it|test)$/.test(path[0]?.name ?? "") || call.arguments[1] !== callback) return undefined;
  if (!isFromFactory(test)) return 0;
  // A row of a template table is one object, whereas an array's row fills any number of parameters.
  return call.callee.type === "TaggedTemplateExpression" ? 1 : undefined;
}
