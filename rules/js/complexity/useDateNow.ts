import { declareLintRule, replace } from "ecotone";
import { callOf, globalName, isIdentifier, memberName, type Node, semantic } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use `Date.now()` for the current time as a number.
 *
 * It says so directly, and makes no object.
 *
 * The fix is unsafe because a test may have replaced the `Date` constructor but not `Date.now`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const startedAt = new Date().getTime();
 * ```
 *
 * ### Valid
 *
 * ```js
 * const startedAt = Date.now();
 * ```
 */
export default declareLintRule({
  name: "useDateNow",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-date-now" }],
  query: semantic("NewExpression"),

  run({ node }) {
    if (!isIdentifier(node.callee, "Date") || node.arguments.length > 0 || node.end === node.callee.end) return;
    return conversionOf(node);
  },

  diagnostic: (_ctx, { at }) => ({
    at,
    message: "This makes a `Date` only to turn it into a number.",
    why: "`Date.now()` gives that number directly.",
    help: "Use `Date.now()`.",
  }),

  action: ({ node, file, model }, { replaced }) =>
    model.isGlobal(node.callee) && {
      message: "Use `Date.now()`.",
      edits: keepingComments(file, replace(replaced, "Date.now()")),
    },
});

function conversionOf(date: Node): { at: Node; replaced: Node } | undefined {
  const { parent } = date;
  switch (parent?.type) {
    case "MemberExpression": {
      const call = !parent.computed && /^(?:getTime|valueOf)$/.test(memberName(parent) ?? "") && callOf(parent);
      return call && call.arguments.length === 0 ? { at: call, replaced: call } : undefined;
    }
    case "CallExpression": {
      const name = parent.arguments.length === 1 && globalName(parent.callee);
      return name === "Number" || name === "BigInt"
        ? { at: parent, replaced: name === "Number" ? parent : date }
        : undefined;
    }
    case "UnaryExpression":
    case "BinaryExpression":
    case "AssignmentExpression":
      if (parent.type === "UnaryExpression" && parent.operator === "+") return { at: parent, replaced: parent };
      return /^(?:[-*/%]|\*\*)=?$/.test(parent.operator) ? { at: date, replaced: date } : undefined;
    default:
      return undefined;
  }
}
