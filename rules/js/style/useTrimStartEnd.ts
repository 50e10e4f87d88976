import { declareLintRule, replace, textOf } from "ecotone";
import { methodCall } from "ecotone/js";

/**
 * Use `trimStart` and `trimEnd` rather than `trimLeft` and `trimRight`.
 *
 * The old names are kept for compatibility, and are wrong for text that runs right to left.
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
  }),

  action(_ctx, name) {
    const text = textOf(name).replace("Left", "Start").replace("Right", "End");
    return { message: "Use the standard name.", edits: [replace(name, text)] };
  },
});
