import { declareLintRule, replace } from "ecotone";
import { mentioning } from "../shared/mentioning.js";
import { isStringExpression, isStringKey } from "../shared/written-strings.js";

/**
 * Disallow octal escapes in strings.
 *
 * They are a syntax error in strict code and in modules.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```cjs,expect_diagnostic
 * const reset = "\33[0m";
 * ```
 *
 * ### Valid
 *
 * ```cjs
 * const reset = "\x1b[0m";
 * ```
 */
export default declareLintRule({
  name: "noOctalEscape",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-octal-escape" }],
  query: mentioning("\\", "Literal"),

  run({ node }) {
    if (!node.raw?.includes("\\") || !(isStringExpression(node) || isStringKey(node))) return;
    const escapes = [...node.raw.matchAll(/\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|.)/gs)].flatMap(
      ({ 0: text, 1: digits, index }) => {
        const start = node.start + index;
        return digits && digits !== "0" ? [{ start, end: start + text.length, code: Number.parseInt(digits, 8) }] : [];
      },
    );
    return escapes[0] && { first: escapes[0], escapes };
  },

  diagnostic: (_ctx, { first }) => ({
    at: first,
    message: "This is an octal escape.",
    why: "They are a syntax error in strict code and in modules.",
  }),

  action: (_ctx, { escapes }) => ({
    message: "Use hexadecimal escapes.",
    edits: escapes.map((each) => replace(each, `\\x${each.code.toString(16).padStart(2, "0")}`)),
  }),
});
