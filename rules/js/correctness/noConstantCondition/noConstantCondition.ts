import { declareLintRule } from "ecotone";
import { ast, isBooleanLiteral, type Node } from "ecotone/js";
import { isConstant } from "./constant.js";

/**
 * Disallow conditions that always come out the same.
 *
 * They are left over from debugging, or are a slip such as `=` for `===`. `while (true)` is allowed, and so is any
 * loop that yields in every round.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (status = "done") finish();
 * ```
 *
 * ### Valid
 *
 * ```js
 * while (true) {
 *   if (poll() === "done") break;
 * }
 * ```
 */
export default declareLintRule({
  name: "noConstantCondition",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-constant-condition" }],
  query: ast("IfStatement", "ConditionalExpression", "WhileStatement", "DoWhileStatement", "ForStatement"),

  run({ node }) {
    const { test } = node;
    if (!test || !isConstant(test, true)) return;
    if (!("body" in node)) return test;
    if (node.type === "WhileStatement" && isBooleanLiteral(test) && test.value) return;
    return !yieldsEveryRound(node.body) && test;
  },

  diagnostic: (_ctx, test) => ({
    at: test,
    message: "This condition always comes out the same.",
    why: "One of the two ways on from here is never taken.",
    help: "Correct the condition, or remove it.",
  }),
});

function yieldsEveryRound(body: Node): boolean {
  if (body.type === "BlockStatement") return body.body.some(yieldsEveryRound);
  return body.type === "ExpressionStatement" && body.expression.type === "YieldExpression";
}
