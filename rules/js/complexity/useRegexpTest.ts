import { declareLintRule, replace } from "ecotone";
import { globalName, isInBooleanContext, isRegexLiteral, memberName, methodCall, withParentheses } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { isReceiverOfKind } from "../shared/receivers.js";

/**
 * Use `test` to ask whether a regular expression matches.
 *
 * `match` and `exec` build a result that a condition throws away.
 *
 * The fix is unsafe because the receiver of `match` may not be a string, and `test` turns `undefined` into text. There
 * is none where the file shows that the receiver is another kind of object.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (code.match(/^\d+$/)) accept();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (/^\d+$/.test(code)) accept();
 * ```
 */
export default declareLintRule({
  name: "useRegexpTest",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-regexp-test" }],
  query: methodCall("match", "exec"),

  run({ node }) {
    const [argument] = node.arguments;
    if (!argument || node.arguments.length > 1 || argument.type === "SpreadElement" || node.callee.computed) return;
    const pattern = memberName(node.callee) === "match" ? argument : node.callee.object;
    const isRegex =
      isRegexLiteral(pattern) || (pattern.type === "NewExpression" && globalName(pattern.callee) === "RegExp");
    return isRegex && isInBooleanContext(node) && !isHiddenByParentheses(node) && pattern;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `Only the truth of this \`${memberName(node.callee)}\` is used.`,
    why: "The details of the match are gathered for nothing.",
    help: "Use `test`.",
  }),

  action({ node, file }, pattern) {
    const { object, property } = node.callee;
    const message = "Use `test`.";
    if (pattern === object) return { message, edits: replace(property, "test") };
    // `text?.match(…)` is false for a missing text, where `test` would search the word "undefined".
    if (node.parent.type === "ChainExpression") return;
    if (object.type === "Super" || isReceiverOfKind(object, "string") === false) return;
    const subject = withParentheses(object);
    return {
      message,
      edits: [replace(subject, file.slice(pattern)), replace(property, "test"), replace(pattern, file.slice(subject))],
    };
  },
});
