import { declareLintRule, span } from "ecotone";
import { ast, isIdentifier, isNumberLiteral, type Node, tokenBefore, tokenFrom } from "ecotone/js";

/**
 * Require the counter of a `for` loop to move towards its limit.
 *
 * One that moves away makes the loop endless.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (let row = rows.length - 1; row >= 0; row++) draw(row);
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (let row = rows.length - 1; row >= 0; row--) draw(row);
 * ```
 */
export default declareLintRule({
  name: "useValidForDirection",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "for-direction" }],
  query: ast("ForStatement"),

  run({ node: { test, update } }) {
    if (test?.type !== "BinaryExpression" || test.left.type !== "Identifier" || !update) return;
    const wanted = /^<=?$/.test(test.operator) ? 1 : /^>=?$/.test(test.operator) ? -1 : 0;
    return wanted * directionOf(update, test.left.name) < 0;
  },

  diagnostic: ({ node, file }) => ({
    at: span(tokenFrom(file, node.start + "for".length) ?? node, tokenBefore(node.body) ?? node),
    message: "This loop's counter moves away from its limit.",
    why: "Once the loop starts, the condition stays true.",
    help: "Reverse the update, or the comparison.",
  }),
});

/** 1 if `update` raises the counter, -1 if it lowers it, and 0 if that is not known. */
function directionOf(update: Node, counter: string): number {
  if (update.type === "UpdateExpression")
    return !update.prefix && isIdentifier(update.argument, counter) ? signOf(update.operator) : 0;
  if (update.type !== "AssignmentExpression" || !isIdentifier(update.left, counter)) return 0;
  const { operator, right } = update;
  return (
    signOf(operator) * (right.type === "UnaryExpression" ? signOf(right.operator) : Number(isNumberLiteral(right)))
  );
}

function signOf(operator: string): number {
  return Number(operator[0] === "+") - Number(operator[0] === "-");
}
