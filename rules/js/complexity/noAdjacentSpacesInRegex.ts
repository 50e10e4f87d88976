import { declareLintRule, type Range, replace } from "ecotone";
import { regex } from "ecotone/js";
import { piecesOf } from "../shared/regex-pieces.js";
import { mayReadAsText } from "../shared/regex-text.js";

/**
 * Disallow runs of spaces in regular expression literals.
 *
 * Spaces in a row are hard to count. A quantifier states how many there are.
 *
 * The fix is unsafe where code may read the pattern as text: the file uses `.source`, or exports, stores or passes on
 * the expression.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const indented = /^    \S/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const indented = /^ {4}\S/;
 * ```
 */
export default declareLintRule({
  name: "noAdjacentSpacesInRegex",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-regex-spaces" }],
  query: regex(),

  run({ node }) {
    if (!node.pattern.includes("  ") || node.node.type !== "Literal") return;
    const runs: Range[] = [];
    for (const { text, start, classStart } of piecesOf(node)) {
      if (text !== " " || classStart !== undefined || start < (runs.at(-1)?.end ?? 0)) continue;
      let end = start + 1;
      while (node.pattern[end] === " ") end++;
      if (end - start > 1) runs.push({ start, end });
    }
    return runs[0] && { first: runs[0], runs };
  },

  diagnostic: ({ node }, { first }) => ({
    at: node.rangeOf(first),
    message: "This pattern has several spaces in a row.",
    why: "It is hard to see how many there are.",
  }),

  action: ({ node }, { runs }) => ({
    message: "Use a quantifier.",
    edits: runs.map(({ start, end }) => {
      const quantifier = /^(?:[*+?]|\{\d+(?:,\d*)?\})/.exec(node.pattern.slice(end))?.[0] ?? "";
      return replace(node.rangeOf({ start, end: end + quantifier.length }), ` ${raised(quantifier, end - start - 1)}`);
    }),
    unsafe: mayReadAsText(node.node, "source"),
  }),
});

const BOUNDS: Readonly<Record<string, string>> = { "": "{1}", "*": "{0,}", "+": "{1,}", "?": "{0,1}" };

/** A quantifier that asks for `extra` more repetitions than `quantifier` does. */
function raised(quantifier: string, extra: number): string {
  const bounds = (BOUNDS[quantifier] ?? quantifier).replace(/\d+/g, (count) => String(Number(count) + extra));
  return bounds === "{1,}" ? "+" : bounds;
}
