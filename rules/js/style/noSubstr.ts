import { declareLintRule, replace, textOf } from "ecotone";
import { callOf, isIdentifier } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";
import { isReceiverOfKind } from "../shared/receivers.js";

/**
 * Use `slice` rather than `substr` or `substring`.
 *
 * The three treat their arguments differently, and `slice` works as it does on arrays.
 *
 * The fix is unsafe because the receiver may not be a string. It is offered only for a call without arguments. There is
 * none where the file shows another kind of receiver.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const area = phone.substring(0, 3);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const area = phone.slice(0, 3);
 * ```
 */
export default declareLintRule({
  name: "noSubstr",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-string-slice" }],
  query: mentioning("substr", "MemberExpression"),

  run: ({ node: { property, computed } }) =>
    !computed && (isIdentifier(property, "substr") || isIdentifier(property, "substring")),

  diagnostic: ({ node }) => ({
    at: node.property,
    message: `This uses \`${textOf(node.property)}\`.`,
    why: "It treats its arguments differently from the `slice` of strings and arrays.",
    help: "Use `slice`, and check the arguments.",
  }),

  action: ({ node }) =>
    callOf(node)?.arguments.length === 0 && isReceiverOfKind(node.object, "string") !== false
      ? { message: "Use `slice`.", edits: [replace(node.property, "slice")] }
      : undefined,
});
