import { declareLintRule, replace } from "ecotone";
import { ast } from "ecotone/js";
import { mayReadAsText } from "../shared/regex-text.js";

/**
 * Disallow a regular expression that starts with `=`.
 *
 * Its opening reads as the operator `/=`.
 *
 * The fix is unsafe where code may read the pattern as text: the file uses `.source`, or exports, stores or passes on
 * the expression.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const padding = /=+$/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const padding = /[=]+$/;
 * ```
 */
export default declareLintRule({
  name: "noDivRegex",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-div-regex" }],
  query: ast("Literal"),

  run: ({ node, file }) => file.text.startsWith("/=", node.start),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This regular expression starts with `/=`.",
    why: "It can be misread as a division.",
  }),

  action: ({ node }) => ({
    message: "Write `[=]`.",
    edits: replace({ start: node.start + 1, end: node.start + 2 }, "[=]"),
    unsafe: mayReadAsText(node, "source"),
  }),
});
