import { declareLintRule, replace, textOf } from "ecotone";
import { isStringLiteral } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";

/**
 * Disallow `\8` and `\9` in strings.
 *
 * They look like octal escapes but stand for the digit itself, and strict code rejects them.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const path = "logs\9";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const path = "logs\\9";
 * ```
 */
export default declareLintRule({
  name: "noNonoctalDecimalEscape",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-nonoctal-decimal-escape" }],
  query: mentioning("\\", "Literal"),

  run({ node }) {
    if (!isStringLiteral(node) || !node.raw?.includes("\\") || node.parent.type === "JSXAttribute") return;
    return Array.from(textOf(node).matchAll(/(\\0)?\\([89])|\\./gs)).flatMap(({ 0: text, 1: nul, 2: digit, index }) => {
      const end = node.start + index + text.length;
      return digit ? { start: end - 2, end, digit, followsNul: nul !== undefined } : [];
    });
  },

  diagnostic: (_ctx, found) => ({
    at: found,
    message: `\`\\${found.digit}\` is not a real escape.`,
    why: "It stands for the digit alone, and is an error in strict code.",
  }),
  // A digit directly after `\0` would make an octal escape of it.

  action: (_ctx, found) => ({
    message: "Write the digit.",
    edits: replace(found, found.followsNul ? `\\u003${found.digit}` : found.digit),
  }),
});
