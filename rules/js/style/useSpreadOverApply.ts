import { declareLintRule, replace } from "ecotone";
import { isIdentifier, isNullLiteral, keyName, methodCall, type Node, skipChain, withParentheses } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use spread rather than `apply` when `this` stays the same.
 *
 * It reads as the ordinary call that it is.
 *
 * The fix is unsafe because `apply` also takes `null` and array-like objects, which cannot be spread. There is none
 * where the list is written as one of those, or for `super.apply`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const top = largest.apply(null, scores);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const top = largest(...scores);
 * ```
 */
export default declareLintRule({
  name: "useSpreadOverApply",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "prefer-spread" }],
  query: methodCall("apply"),

  run({ node }) {
    const [receiver, list, extra] = node.arguments;
    if (!receiver || !list || extra || list.type === "SpreadElement") return;
    if (isHiddenByParentheses(node.callee) || isHiddenByParentheses(receiver)) return;
    const fn = skipChain(node.callee.object);
    if (fn.type !== "MemberExpression") return (isNullLiteral(receiver) || isIdentifier(receiver, "undefined")) && list;
    if (isHiddenByParentheses(node.callee.object)) return;
    // Only a plain name is sure to give the same receiver twice.
    return receiver.type === "Identifier" && isIdentifier(fn.object, receiver.name) && list;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This uses `apply` only to pass a list of arguments.",
    why: "Spread does that in an ordinary call.",
    help: "Call the function with a spread of the list.",
  }),

  action({ node, file }, list) {
    if (node.callee.object.type === "Super" || isNotIterable(list)) return;
    const kept = withParentheses(list);
    const call = `${node.callee.optional ? "?." : ""}(...${file.slice(kept)})`;
    const edit = replace({ start: withParentheses(node.callee.object).end, end: node.end }, call);
    return { message: "Use spread.", edits: [keepingComments(file, edit, kept)] };
  },
});

function isNotIterable(list: Node): boolean {
  // Only a computed key can be `Symbol.iterator`.
  if (list.type === "ObjectExpression") return list.properties.every((each) => keyName(each) !== undefined);
  return isNullLiteral(list) || isIdentifier(list, "undefined");
}
