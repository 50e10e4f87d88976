import { declareLintRule } from "ecotone";
import { previousSibling, type TestCall, testCall, testCallOf } from "ecotone/js";
import { suiteBodyOf } from "../shared/test-suites.js";

const ORDER = ["before", "beforeAll", "beforeEach", "afterEach", "afterAll", "after"];

/**
 * Require adjacent hooks to be written in the order in which they run.
 *
 * That order is `beforeAll` or `before`, `beforeEach`, `afterEach`, then `afterAll` or `after`, wherever they stand. Any
 * other statement between two hooks keeps them from being compared.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * afterEach(rollBack);
 * beforeEach(beginTransaction);
 * ```
 *
 * ### Valid
 *
 * ```js
 * beforeEach(beginTransaction);
 * afterEach(rollBack);
 * ```
 */
export default declareLintRule({
  name: "useTestHooksInOrder",
  version: "0.1.0",
  severity: "info",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/prefer-hooks-in-order" }],
  query: testCall("hook"),

  run({ node }) {
    const statement = suiteBodyOf(node) && previousSibling(node.call.parent);
    const previous = statement?.type === "ExpressionStatement" ? testCallOf(statement.expression) : undefined;
    return previous?.kind === "hook" && rankOf(previous) > rankOf(node) && previous;
  },

  diagnostic: ({ node }, previous) => ({
    at: node,
    message: `This \`${node.name}\` runs before the \`${previous.name}\` above it.`,
    why: "Read from the top, the hooks suggest an order that they do not run in.",
    help: "Move it up.",
    details: [{ at: previous.call.callee, message: "This one runs later." }],
  }),
});

function rankOf({ name }: TestCall): number {
  return ORDER.indexOf(name);
}
