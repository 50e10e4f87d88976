import { declareLintRule, replace } from "ecotone";
import { regex } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";
import { piecesOf } from "../shared/regex-pieces.js";

/**
 * Use a regular expression literal when the pattern and flags are fixed.
 *
 * A string needs every backslash doubled, and its mistakes show only when the line runs.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const digits = new RegExp("\\d+", "g");
 * ```
 *
 * ### Valid
 *
 * ```js
 * const word = new RegExp(`\\b${name}\\b`, "g");
 * ```
 */
export default declareLintRule({
  name: "useRegexLiterals",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "prefer-regex-literals" }],
  query: regex(),

  run({ node: { node, pattern, flags } }) {
    if (node.type === "Literal" || node.arguments.length > 2 || flags === undefined) return;
    // Calls like these are meant to throw, as in a test of the engine.
    return !/^[*+?]$/.test(pattern) && !(flags.includes("u") && flags.includes("v"));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This regular expression is built from fixed strings.",
    why: "A literal needs fewer escapes, and is checked when the file is parsed.",
    help: "Write it as a literal.",
  }),

  action({ node, file }) {
    if (!node.tree || /[^dgimsuvy]|(.).*\1/.test(node.flags ?? "")) return;
    const body = piecesOf(node)
      .map((piece) => spell(piece.text, file.slice(node.rangeOf(piece))))
      .join("");
    const space = /\w/.test(file.text[node.end] ?? "") ? " " : "";
    return {
      message: "Use a literal.",
      edits: keepingComments(file, replace(node, `/${body || "(?:)"}/${node.flags}${space}`)),
    };
  },
});

const ESCAPES: Readonly<Record<string, string>> = {
  "/": "\\/",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\f": "\\f",
};

/** How a literal writes a piece of the pattern, which the string wrote as `source`. */
function spell(piece: string, source: string): string {
  if (
    source === "\t" ||
    (source === "\\0" && piece === "\0") ||
    (/^\\(?:u[\da-f]{4}|x[\da-f]{2})$/i.test(source) && /[^ -~]/.test(piece))
  )
    return source;
  const character = piece.replace(/^\\/, "");
  if (!/[/\p{Cc}\p{Cs}\u2028\u2029]/u.test(character)) return piece;
  const code = character.charCodeAt(0).toString(16);
  return ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`);
}
