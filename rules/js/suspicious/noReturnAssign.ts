import { declareLintRule } from "ecotone";
import { ast, isOfType, isWrapper, type Node } from "ecotone/js";

const OPERATIONS: ReadonlySet<string> = new Set([
  "AssignmentExpression",
  "BinaryExpression",
  "LogicalExpression",
  "ConditionalExpression",
  "SequenceExpression",
  "UnaryExpression",
  "AwaitExpression",
  "MemberExpression",
]);

/**
 * Disallow an assignment in a returned value.
 *
 * It is easily a slip for a comparison, and nobody expects a `return` to change something.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function isEmpty(cart) {
 *   return cart.size = 0;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function isEmpty(cart) {
 *   return cart.size === 0;
 * }
 * ```
 */
export default declareLintRule({
  name: "noReturnAssign",
  version: "0.1.0",
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-return-assign" }],
  query: ast("AssignmentExpression"),

  run({ node }) {
    let value: Node = node;
    while (value.parent && (OPERATIONS.has(value.parent.type) || isWrapper(value.parent) || isCallee(value)))
      value = value.parent;
    return value.parent?.type === "ReturnStatement" || value.parent?.type === "ArrowFunctionExpression";
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This assignment is part of a returned value.",
    why: "It reads like a comparison.",
    help: "Assign in a statement of its own, or compare with `===`.",
  }),
});

function isCallee(node: Node): boolean {
  return isOfType(node.parent, "CallExpression", "NewExpression") && node.parent.callee === node;
}
