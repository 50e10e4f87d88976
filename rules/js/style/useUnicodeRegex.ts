import { declareLintRule, defineService, type Edit, insertAfter, insertBefore } from "ecotone";
import {
  isGlobalNamed,
  isOfType,
  isRegexLiteral,
  isStringLiteral,
  type JsFile,
  type Node,
  type Regex,
  regex,
  selecting,
  stringValue,
} from "ecotone/js";
import { acceptsUnicodeFlag, isUnicodeFlagHarmless } from "../shared/unicode-flag.js";

/**
 * Require the `u` or `v` flag on regular expressions.
 *
 * Without one, an emoji counts as two characters, and a mistyped escape passes for a letter.
 *
 * The fix is safe only where every text is sure to give the same matches. It is unsafe where the pattern could match
 * half of an emoji, as `.`, `\S`, `[^,]`, a surrogate or an empty match often can; where it has `\p` or `\u{…}`; and
 * where the `i` flag would match further letters. It is also unsafe where the tsconfig's `target` is ES5, and where
 * code may read the flags: the file does, or it exports, stores or passes on the expression. There is no fix for a
 * pattern that the flag would make invalid or that is not known, nor for a `RegExp` call without flags.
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

  action({ node, file }) {
    const expression = file.get(regexesByNode).get(node);
    if (!expression || !acceptsUnicodeFlag(expression.pattern)) return;
    return { message: "Add the `u` flag.", edits: flagEdit(expression), unsafe: !isUnicodeFlagHarmless(expression) };
  },
});

const regexesByNode = defineService(function regexesByNode(file: JsFile): ReadonlyMap<Node, Regex> {
  const all = regex().select(file);
  return new Map(all.map((each) => [each.node, each]));
});

function flagEdit({ node, patternNode }: Regex): Edit | undefined {
  if (node.type === "Literal") return insertAfter(node, "u");
  const flags = node.arguments[1];
  return flags && isStringLiteral(patternNode)
    ? insertBefore({ start: flags.end - 1, end: flags.end }, "u")
    : undefined;
}
