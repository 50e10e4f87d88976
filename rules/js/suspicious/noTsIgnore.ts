import { declareLintRule, replace } from "ecotone";
import { comment } from "ecotone/js";
import { isHiddenAsScript } from "../shared/blind-spots.js";

const DIRECTIVE = "@ts-ignore";

/**
 * Disallow `@ts-ignore`.
 *
 * It stays silent after the error is gone, and then hides the next one.
 *
 * The fix is unsafe because `@ts-expect-error` is itself an error when the next line has none.
 *
 * Declaration files are not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * // @ts-ignore: the types lag behind
 * player.seek(30);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * // @ts-expect-error: the types lag behind
 * player.seek(30);
 * ```
 */
export default declareLintRule({
  name: "noTsIgnore",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/ban-ts-comment" }],
  query: comment(),

  run({ node, file }) {
    // Whether a line of a declaration file has an error depends on the project that uses it.
    if (file.dialect.isDeclaration) return;
    if (isHiddenAsScript(file)) return;
    if (!/^[/*]*\s*@ts-ignore\b/.test(node.value)) return;
    // Only a comment that opens its line counts, which leaves out those in JSX braces.
    if (!/^\s*(?:$|\/\*)/.test(file.text.slice(file.text.lastIndexOf("\n", node.start) + 1, node.start))) return;
    const start = file.text.indexOf(DIRECTIVE, node.start);
    return { start, end: start + DIRECTIVE.length };
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "`@ts-ignore` hides any error on the next line.",
    why: "It stays silent after the error is gone, and then hides the next one.",
  }),

  action: ({ node }, at) => ({
    message: "Use `@ts-expect-error`.",
    edits: replace(at, "@ts-expect-error"),
    removesComments: [node],
  }),
});
