import { declareLintRule, remove } from "ecotone";
import { type Regex, regex } from "ecotone/js";
import { type Piece, piecesOf } from "../shared/regex-pieces.js";
import { mayReadAsText } from "../shared/regex-text.js";

/**
 * Disallow escapes that change nothing in regular expression literals.
 *
 * A backslash before an ordinary character makes a reader look for a meaning that is not there.
 *
 * The fix is unsafe for `\p{…}`, which more likely lacks the `u` flag, and where code may read the pattern as text: the
 * file uses `.source`, or exports, stores or passes on the expression. There is no fix where the character would become
 * part of the syntax before it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const separator = /[\.,]/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const version = /\d+\.\d+/;
 * ```
 */
export default declareLintRule({
  name: "noUselessEscapeInRegex",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-useless-escape" }],
  query: regex(),

  run({ node }) {
    if (node.node.type !== "Literal" || !SUSPECT.test(node.pattern)) return;
    const escapes = piecesOf(node).filter((piece) => piece.text[0] === "\\" && !isNeeded(piece, node));
    return escapes[0] && { first: escapes[0], escapes };
  },

  diagnostic: ({ node }, { first }) => ({
    at: node.rangeOf(first),
    message: `The backslash in \`${first.text}\` changes nothing.`,
    why: "The character has no special meaning in this place.",
    help: "Remove the backslash.",
  }),

  action({ node }, { first, escapes }) {
    // These would become a quantifier, a kind of group, or part of another escape.
    if (/\{\d+\\,|\(\?\\|\\[ck]\\|\\(?:x[\da-fA-F]?|u[\da-fA-F]{0,3})\\[aeA-F89]/.test(node.pattern)) return;
    // With the `v` flag, removing one escape can make its neighbour necessary.
    const removed = node.flags?.includes("v") ? [first] : escapes;
    return {
      message: "Remove the backslash.",
      edits: removed.map(({ start }) => remove(node.rangeOf({ start, end: start + 1 }))),
      unsafe: /\\p\{/i.test(node.pattern) || mayReadAsText(node.node, "source"),
    };
  },
});

const SUSPECT = /\\[^bdDsSwWfnrtvcux0-7]/;

function isNeeded({ text, start, end, classStart }: Piece, { pattern, flags = "" }: Regex): boolean {
  const character = text.slice(1);
  if ("\\]bdDsSwWfnrtvcux01234567".includes(character)) return true;
  if (character === "p" || character === "P") return /[uv]/.test(flags);
  if (classStart === undefined) return "^$.*+?()[{}|/Bk89".includes(character);
  const isFirst = start === classStart + 1;
  if (character === "^" && isFirst) return true;
  if (!flags.includes("v")) return character === "-" && !isFirst && pattern[end] !== "]";
  if ("q()[{}/-|&!#%,:;<=>@`~".includes(character)) return true;
  const followsNegation = start === classStart + 2 && pattern[start - 1] === "^";
  return (
    "$*+.?^".includes(character) &&
    (pattern[end] === character || (pattern[start - 1] === character && !followsNegation))
  );
}
