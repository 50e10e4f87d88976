import { declareLintRule } from "ecotone";
import { ast, isStringLiteral } from "ecotone/js";

/**
 * Disallow continuing a string on the next line with a backslash.
 *
 * An invisible space after the backslash breaks it, and the next line's indentation becomes part of the text.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const notice = "closed \
 * today";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const notice = "closed today";
 * ```
 */
export default declareLintRule({
  name: "noMultilineString",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-multi-str" }],
  query: ast("Literal"),

  run: ({ node, file }) =>
    isStringLiteral(node) && node.parent.type !== "JSXAttribute" && /\\[\r\n]/.test(file.slice(node)),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This string continues on the next line.",
    why: "A space after the backslash would break it, and indentation becomes part of the text.",
    help: "Use a template literal, or join two strings.",
  }),
});
