import { declareLintRule, replace, textOf } from "ecotone";
import { memberName, methodCall } from "ecotone/js";
import { definesMember, isReceiverOfKind } from "../shared/receivers.js";

/**
 * Use `trimStart` and `trimEnd` rather than `trimLeft` and `trimRight`.
 *
 * The old names are kept for compatibility, and are wrong for text that runs right to left.
 *
 * There is no fix where the file shows that the receiver is not a string. Where it does not tell, the fix is unsafe if
 * the file defines a method of the old or the new name itself.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const code = line.trimRight();
 * ```
 *
 * ### Valid
 *
 * ```js
 * const code = line.trimEnd();
 * ```
 */
export default declareLintRule({
  name: "useTrimStartEnd",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-string-trim-start-end" }],
  query: methodCall("trimLeft", "trimRight"),

  run: ({ node }) => node.arguments.length === 0 && node.callee.property,

  diagnostic: (_ctx, at) => ({
    at,
    message: "This is an old name of the method.",
    why: "Left and right depend on the direction of the text.",
    help: "Use `trimStart` or `trimEnd`.",
  }),

  action({ node }, name) {
    const isString = isReceiverOfKind(node.callee.object, "string");
    if (isString === false) return;
    const method = memberName(node.callee) ?? "";
    return {
      message: "Use the standard name.",
      edits: [replace(name, standardized(textOf(name)))],
      unsafe: !isString && definesMember(node, method, standardized(method)),
    };
  },
});

function standardized(name: string): string {
  return name.replace("Left", "Start").replace("Right", "End");
}
