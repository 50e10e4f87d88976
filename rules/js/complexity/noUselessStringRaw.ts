import { declareLintRule } from "ecotone";
import { ast, dottedName } from "ecotone/js";

/**
 * Disallow `String.raw` on a template that has no backslash.
 *
 * Without an escape, the raw text and the ordinary text are the same.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const folder = String.raw`reports/${year}`;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const folder = String.raw`C:\reports`;
 * ```
 */
export default declareLintRule({
  name: "noUselessStringRaw",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  query: ast("TaggedTemplateExpression"),

  run: ({ node: { tag, quasi } }) =>
    tag.type === "MemberExpression" &&
    !tag.computed &&
    dottedName(tag) === "String.raw" &&
    quasi.quasis.every(({ value }) => !value.raw.includes("\\")),

  diagnostic: ({ node }) => ({
    at: node,
    message: "`String.raw` changes nothing here.",
    why: "The template has no escape to keep.",
    help: "Remove the tag.",
  }),
});
