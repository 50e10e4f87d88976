import { declareLintRule, textOf } from "ecotone";
import { ast, dottedName, isValueDiscarded, memberName, replaceExpression, skipChain } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow `delete` on a property with a fixed name.
 *
 * Engines make an object slower once its shape has changed, and in an array `delete` leaves a hole. Computed keys,
 * `process.env` and an element's `dataset` are allowed.
 *
 * The fix is unsafe because the property stays, so `in` and `Object.keys` still find it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * delete order.coupon;
 * ```
 *
 * ### Valid
 *
 * ```js
 * order.coupon = undefined;
 * ```
 */
export default declareLintRule({
  name: "noDelete",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  query: ast("UnaryExpression"),

  run({ node }) {
    if (node.operator !== "delete" || isHiddenByParentheses(node.argument)) return;
    const member = skipChain(node.argument);
    if (member.type !== "MemberExpression" || (member.computed && member.property.type !== "Literal")) return;
    const { object } = member;
    if (object.type !== "MemberExpression" || object.computed) return true;
    return dottedName(object) !== "process.env" && (member.computed || memberName(object) !== "dataset");
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This code deletes a property.",
    why: "That can make every later access to the object slower.",
    help: "Set it to `undefined`, or copy the object without it.",
  }),

  action: ({ node }) =>
    node.argument.type !== "ChainExpression" &&
    isValueDiscarded(node) && {
      message: "Set it to `undefined`.",
      edits: replaceExpression(node, `${textOf(node.argument)} = undefined`),
    },
});
