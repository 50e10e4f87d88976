import { declareLintRule } from "ecotone";
import { regex } from "ecotone/js";

const CODE_OR_PIECE = /\\x([\da-fA-F]{2})|\\u([\da-fA-F]{4})|\\u\{([\da-fA-F]+)\}|\\?(\p{Cc})|\\./gu;

/**
 * Disallow control characters in regular expression literals.
 *
 * Text seldom holds the characters below U+0020, so a pattern with one is usually a slip.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const bell = /ring\x07/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const cells = /[^\t\n]+/;
 * ```
 */
export default declareLintRule({
  name: "noControlCharactersInRegex",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-control-regex" }],
  query: regex(),

  run({ node }) {
    if (node.node.type !== "Literal" || !/\\[xu]|\p{Cc}/u.test(node.pattern)) return;
    const hasCodePoints = /[uv]/.test(node.flags ?? "");
    return [...node.pattern.matchAll(CODE_OR_PIECE)].flatMap(
      ({ 0: text, 1: byte, 2: unit, 3: point, 4: raw, index }) => {
        const code =
          raw?.charCodeAt(0) ?? Number.parseInt(byte ?? unit ?? (hasCodePoints ? point : undefined) ?? "", 16);
        return code < 0x20 ? [node.rangeOf({ start: index, end: index + text.length })] : [];
      },
    );
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This matches a control character.",
    why: "Text seldom holds the characters below U+0020, so a pattern with one is usually a slip.",
    help: "Remove it, or use a named escape such as `\\t`.",
  }),
});
