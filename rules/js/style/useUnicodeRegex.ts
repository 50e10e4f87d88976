import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import {
  isGlobalNamed,
  isOfType,
  isRegexLiteral,
  isStringLiteral,
  type Node,
  selecting,
  stringValue,
} from "ecotone/js";

/**
 * Require the `u` or `v` flag on regular expressions.
 *
 * Without one, an emoji counts as two characters, and a mistyped escape passes for a letter. There is no fix for a
 * pattern that the flag would make invalid or that is not known, nor for a
 * `RegExp` call without flags.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const initial = /^./;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const initial = /^./u;
 * ```
 */
export default declareLintRule({
  name: "useUnicodeRegex",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "require-unicode-regexp" }],
  query: selecting((file): Node[] => [
    ...file.nodes("Literal").filter(isRegexLiteral),
    ...(file.text.includes("RegExp") ? file.nodes("CallExpression", "NewExpression") : []),
  ]),

  run({ node }) {
    if (isRegexLiteral(node)) return !/[uv]/.test(node.regex.flags);
    if (!isOfType(node, "CallExpression", "NewExpression") || !isGlobalNamed(node.callee, "RegExp")) return;
    const flags = node.arguments[1];
    return !flags || !/[uv]/.test(stringValue(flags) ?? "u");
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This regular expression has neither the `u` nor the `v` flag.",
    why: "It takes a character beyond U+FFFF for two, and accepts mistyped escapes.",
    help: "Add the `u` flag.",
  }),

  action({ node }) {
    const message = "Add the `u` flag.";
    if (isRegexLiteral(node))
      return isValidInUnicode(node.regex.pattern) ? { message, edits: [insertAfter(node, "u")] } : undefined;
    const [pattern, flags] = isOfType(node, "CallExpression", "NewExpression") ? node.arguments : [];
    if (!flags || !isStringLiteral(pattern) || !isValidInUnicode(pattern.value)) return;
    const edit = insertBefore({ start: flags.end - 1, end: flags.end }, "u");
    return { message, edits: [edit] };
  },
});

function isValidInUnicode(pattern: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode;
  } catch {
    return false;
  }
}
