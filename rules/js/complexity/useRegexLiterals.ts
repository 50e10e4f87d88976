import { declareLintRule, replace } from "ecotone";
import { closest, type JsFile, type Regex, regex } from "ecotone/js";
import { targetsBefore } from "../shared/compile-target.js";
import { keepingComments } from "../shared/kept-comments.js";
import { piecesOf } from "../shared/regex-pieces.js";
import { mayReadAsText } from "../shared/regex-text.js";

/**
 * Use a regular expression literal when the pattern and flags are fixed.
 *
 * A string needs every backslash doubled, and its mistakes show only when the line runs.
 *
 * A literal is checked before the code runs. So the fix is unsafe for syntax that TypeScript rejects or the tsconfig's
 * `target` lacks, and for new syntax inside `try`, which may be testing the engine. It is also unsafe where the literal
 * spells the pattern differently and other code may read that text. There is no fix for an invalid pattern, or for one
 * that needs ES2025, which would keep the whole file from loading on Node 20.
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
    if (yearOfSyntax(node) > NEWEST_COMMON_SYNTAX) return;
    const body = piecesOf(node)
      .map((piece) => spell(piece.text, file.slice(node.rangeOf(piece))))
      .join("");
    const space = /\w/.test(file.text[node.end] ?? "") ? " " : "";
    return {
      message: "Use a literal.",
      edits: keepingComments(file, replace(node, `/${body || "(?:)"}/${node.flags}${space}`)),
      unsafe: mayBeRejected(node, file) || (body !== node.pattern && mayReadAsText(node.node, "source")),
    };
  },
});

function mayBeRejected(expression: Regex, file: JsFile): boolean {
  const year = yearOfSyntax(expression);
  if (year > 2015 && closest(expression.node, "TryStatement")) return true;
  return file.dialect.isTypeScript && (targetsBefore(file, year) || hasLegacySyntax(expression));
}

/** The newest edition whose patterns every supported release of Node can parse. */
const NEWEST_COMMON_SYNTAX = 2024;
const FLAG_YEARS: Readonly<Record<string, number>> = { u: 2015, y: 2015, s: 2018, d: 2022, v: 2024 };

/** The edition of the language that the pattern and its flags need, or 0 for any. */
function yearOfSyntax(expression: Regex): number {
  const names = expression.nodes("CapturingGroup").flatMap(({ name }) => name ?? []);
  if (expression.nodes("Modifiers").length > 0 || new Set(names).size < names.length) return 2025;
  const patternYear = /\(\?<|\\p\{/i.test(expression.pattern) ? 2018 : 0;
  return Math.max(patternYear, ...Array.from(expression.flags ?? "", (flag) => FLAG_YEARS[flag] ?? 0));
}

/** Engines take a broken escape for a letter or an octal code, where TypeScript reports an error. */
function hasLegacySyntax(expression: Regex): boolean {
  return expression.nodes("Character").some(({ raw }) => /^\\(?:[1-9kpPux]|\d{2,})$/.test(raw));
}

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
  if (source === "\t" || source === "\\0" || (/^\\(?:u[\da-f]{4}|x[\da-f]{2})$/i.test(source) && /[^ -~]/.test(piece)))
    return source;
  const character = piece.replace(/^\\/, "");
  if (!/[/\p{Cc}\p{Cs}\u2028\u2029]/u.test(character)) return piece;
  const code = character.charCodeAt(0).toString(16);
  return ESCAPES[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`);
}
