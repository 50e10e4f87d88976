import { declareLintRule, replace, textOf } from "ecotone";
import {
  ast,
  closest,
  constantValue,
  isOfType,
  isParenthesized,
  isSameNode,
  type Node,
  operatorToken,
  stringValue,
  withParentheses,
} from "ecotone/js";
import { isComparison, mirrored } from "../shared/equality-operators.js";

/**
 * Disallow a literal on the left of a comparison.
 *
 * A comparison reads best with its subject first. A range test in a condition, such as `0 < x && x < 9`, is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if ("open" === state) enter();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (state === "open") enter();
 * ```
 */
export default declareLintRule({
  name: "noYodaExpression",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "yoda" }],
  query: ast("BinaryExpression"),

  run: ({ node }) => isLiteral(node.left) && isComparison(node) && !isLiteral(node.right) && !isRangeTest(node.parent),

  diagnostic: ({ node }) => ({
    at: node,
    message: "The literal comes first in this comparison.",
    why: "It reads backwards.",
  }),

  action({ node, file }) {
    const [left, right, operator] = [withParentheses(node.left), withParentheses(node.right), operatorToken(node)];
    const flipped = mirrored(node.operator);
    const moved = file.slice(right);
    const needsWrapping =
      /^(?:\{|(?:async\s+)?function\b|class\b)/.test(moved) &&
      closest(node, "ExpressionStatement", "ArrowFunctionExpression", "ExportDefaultDeclaration") !== undefined;

    // TypeScript's `a!` and `==` would make `a!==`.
    const gap = left.end === operator.start && /[!>]$/.test(moved) ? " " : "";
    return {
      message: "Swap the operands.",
      edits: [
        replace(left, needsWrapping ? `(${moved})` : moved + gap),
        replace(operator, flipped),
        replace(right, file.slice(left)),
      ],
    };
  },
});

function isLiteral(node: Node): boolean {
  if (node.type === "UnaryExpression")
    return node.operator === "-" && node.argument.type === "Literal" && /^[\d.]/.test(textOf(node.argument));
  return node.type === "Literal" || stringValue(node) !== undefined;
}

function isRangeTest(node: Node): boolean {
  if (
    node.type !== "LogicalExpression" ||
    node.operator === "??" ||
    !(isParenthesized(node) || isOfType(node.parent, "IfStatement", "WhileStatement", "DoWhileStatement"))
  )
    return false;
  const { left, right } = node;
  if (!isComparison(left) || !isComparison(right) || left.operator[0] !== "<" || right.operator[0] !== "<")
    return false;
  if (node.operator === "&&") return isSameNode(left.right, right.left) && isAscending(left.left, right.right);
  return isSameNode(left.left, right.right);
}

/** A bound that is not known may be in order. */
function isAscending(low: Node, high: Node): boolean {
  const [from, to] = [constantValue(low), constantValue(high)];
  return from && to ? (from.value as number) <= (to.value as number) : true;
}
