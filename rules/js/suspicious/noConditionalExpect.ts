import { declareLintRule } from "ecotone";
import { isFunction, type Node, selecting } from "ecotone/js";
import { opensAssertion } from "../shared/assertions.js";

/**
 * Disallow assertions that run only under a condition.
 *
 * When the branch or the `catch` is not entered, nothing is checked, and the test passes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * it("refuses an overdraft", () => {
 *   try {
 *     withdraw(900);
 *   } catch (error) {
 *     expect(error.code).toBe("OVERDRAFT");
 *   }
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * it("refuses an overdraft", () => {
 *   expect(() => withdraw(900)).toThrow(OverdraftError);
 * });
 * ```
 */
export default declareLintRule({
  name: "noConditionalExpect",
  version: "0.1.0",
  severity: "warn",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/no-conditional-expect" }],
  query: selecting((file) => file.nodes("CallExpression").filter(opensAssertion)),

  run({ node }) {
    const assertion = endOfChain(node);
    if (assertion.type !== "CallExpression") return;
    const place = conditionalPlaceOf(assertion);
    return place !== undefined && { assertion, place };
  },

  diagnostic: (_ctx, { assertion, place }) => ({
    at: assertion,
    message: `This assertion is in ${place}.`,
    why: "If the test takes another path, it passes without this check.",
    help: "Assert unconditionally, or write one test for each case.",
  }),
});

/** From `expect(a)` to the whole of `expect(a).not.toBe(b)`. */
function endOfChain(node: Node): Node {
  const { parent } = node;
  const goesOn =
    (parent?.type === "MemberExpression" && parent.object === node) ||
    (parent?.type === "CallExpression" && parent.callee === node);
  return goesOn ? endOfChain(parent) : node;
}

/** Describes the nearest construct, within its function, that may skip `node`. */
function conditionalPlaceOf(node: Node): string | undefined {
  for (let child = node, { parent } = node; parent && !isFunction(parent); child = parent, { parent } = parent) {
    if (parent.type === "IfStatement" && parent.test !== child) return "a branch of an `if`";
    if (parent.type === "ConditionalExpression" && parent.test !== child) return "a branch of `?:`";
    if (parent.type === "LogicalExpression" && parent.right === child)
      return `the right operand of \`${parent.operator}\``;
    if (parent.type === "SwitchCase") return "a case of a `switch`";
    if (parent.type === "CatchClause") return "a `catch`";
  }
  return undefined;
}
