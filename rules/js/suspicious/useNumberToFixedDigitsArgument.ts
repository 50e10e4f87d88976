import { declareLintRule, insertBefore, span } from "ecotone";
import { lastToken, methodCall, tokenAfter } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { isReceiverOfKind } from "../shared/receivers.js";

/**
 * Pass the number of digits to `toFixed`.
 *
 * Without it the number is rounded to a whole one, which may come as a surprise. The rule takes every receiver for a
 * number, except one made by `new`.
 *
 * The `toFixed` of a decimal library keeps all digits when it gets no argument. So the fix is safe only where the file
 * shows that the receiver is a number, and there is none where it shows another object.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const label = price.toFixed();
 * ```
 *
 * ### Valid
 *
 * ```js
 * const label = price.toFixed(2);
 * ```
 */
export default declareLintRule({
  name: "useNumberToFixedDigitsArgument",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/require-number-to-fixed-digits-argument" }],
  query: methodCall("toFixed"),

  run({ node }) {
    const { callee } = node;
    if (
      node.arguments.length > 0 ||
      callee.computed ||
      node.parent.type === "ChainExpression" ||
      isHiddenByParentheses(callee)
    )
      return;
    return callee.object.type !== "NewExpression" || isHiddenByParentheses(callee.object);
  },

  diagnostic: ({ node }) => ({
    at: span(tokenAfter(node.callee) ?? node, node),
    message: "`toFixed` is called without a number of digits.",
    why: "A reader cannot tell whether none are wanted.",
    help: "Pass the number of digits.",
  }),

  action({ node }) {
    const isNumber = isReceiverOfKind(node.callee.object, "number");
    return isNumber !== false && { message: "Pass `0`.", edits: insertBefore(lastToken(node), "0"), unsafe: !isNumber };
  },
});
