import { declareLintRule } from "ecotone";
import { regex } from "ecotone/js";
import { piecesOf } from "../shared/regex-pieces.js";

/**
 * Disallow `[]` and `[^]` in regular expression literals.
 *
 * The first matches nothing and the second any character. Both tend to come from a bracket that was not escaped.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const arrayType = /\w+[]/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const arrayType = /\w+\[\]/;
 * ```
 */
export default declareLintRule({
  name: "noEmptyCharacterClassInRegex",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-empty-character-class" }],
  query: regex(),

  run({ node }) {
    if (node.node.type !== "Literal" || !/\[\^?\]/.test(node.pattern)) return;
    return piecesOf(node).flatMap(({ end, classStart: start }) =>
      start !== undefined && /^\[\^?\]$/.test(node.pattern.slice(start, end)) ? { start, end } : [],
    );
  },

  diagnostic: ({ node }, range) => ({
    at: node.rangeOf(range),
    message: "This character class is empty.",
    why: range.end - range.start === 2 ? "It matches nothing." : "Negated, it matches any character.",
    help: "List the characters, or escape the brackets.",
  }),
});
