import { declareLintRule, textOf } from "ecotone";
import {
  ast,
  fileOf,
  isCondition,
  isIdentifier,
  memberName,
  type Node,
  numberValue,
  replaceExpression,
} from "ecotone/js";
import { isComparison, mirrored } from "../shared/equality-operators.js";
import { isGroupedInCondition } from "../shared/grouped-operands.js";
import { keepingComments } from "../shared/kept-comments.js";
import { isNot } from "../shared/negation.js";

/**
 * Test `length`, `size`, `byteLength` and `byteOffset` with `=== 0` or `> 0`.
 *
 * Of the many ways to ask whether something is empty, these two say it plainly.
 *
 * The fix is unsafe because the property may not be a number.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (queue.length) serve();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (queue.length > 0) serve();
 * ```
 */
export default declareLintRule({
  name: "useExplicitLengthCheck",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/explicit-length-check" }],
  query: ast("MemberExpression"),

  run({ node }) {
    const { property } = node;
    if (node.computed || property.type !== "Identifier" || !PROPERTIES.includes(property.name)) return;
    const comparison = comparisonOf(node);
    let isEmpty = EMPTY.includes(comparison);
    const isComparedToZero = isEmpty || NOT_EMPTY.includes(comparison);
    const start: Node = isComparedToZero ? node.parent : node;
    let test = start;
    for (let { parent } = test; parent && (isNot(parent) || isBooleanCall(parent)); parent = test.parent) {
      if (isNot(parent)) isEmpty = !isEmpty;
      test = parent;
    }
    if (test !== start) return { test, isEmpty };
    if (isComparedToZero)
      return (
        !((comparison === "=== 0" || comparison === "> 0") && isComparison(start) && start.left === node) && {
          test,
          isEmpty,
        }
      );
    const isConjunct = node.parent.type === "LogicalExpression" && node.parent.operator === "&&";
    return (isConjunct || (isTested(node) && !isGroupedInCondition(node))) && { test, isEmpty };
  },

  diagnostic: ({ node }, { test, isEmpty }) => ({
    at: test,
    message: `This tests \`${memberName(node)}\` without comparing it by \`${isEmpty ? "=== 0" : "> 0"}\`.`,
    why: "One plain form makes it clear which case is meant.",
    help: "Compare it explicitly.",
  }),

  action({ node }, { test, isEmpty }) {
    // Here the number itself may be the result.
    if (test === node && !isTested(node)) return;
    const text = `${textOf(node)} ${isEmpty ? "=== 0" : "> 0"}`;
    return {
      message: "Compare it explicitly.",
      edits: [keepingComments(fileOf(node), replaceExpression(test, text), node)],
    };
  },
});

const PROPERTIES = ["length", "size", "byteLength", "byteOffset"];
const EMPTY = ["=== 0", "== 0", "< 1"];
const NOT_EMPTY = ["> 0", "!== 0", "!= 0", ">= 1"];

/** The operator and number that `node` is compared with, as if `node` stood on the left. Empty if there are none. */
function comparisonOf(node: Node): string {
  const { parent } = node;
  if (parent?.type !== "BinaryExpression") return "";
  if (parent.left === node) return `${parent.operator} ${numberValue(parent.right)}`;
  return `${mirrored(parent.operator)} ${numberValue(parent.left)}`;
}

function isBooleanCall(node: Node | null): boolean {
  return node?.type === "CallExpression" && isIdentifier(node.callee, "Boolean") && node.arguments.length === 1;
}

function isTested(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "LogicalExpression") return parent.operator !== "??" && isTested(parent);
  return isCondition(node) || isNot(parent) || isBooleanCall(parent);
}
