import { declareLintRule, remove } from "ecotone";
import { ast } from "ecotone/css";

/**
 * Disallow `!important`.
 *
 * It takes a declaration out of the normal cascade, and only another `!important` can override it.
 *
 * The fix is unsafe because another declaration may then win.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .banner { display: none !important; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .page .banner { display: none; }
 * ```
 */
export default declareLintRule({
  name: "noImportantStyles",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "stylelint", rule: "declaration-no-important" }],
  query: ast("Important"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This declaration is marked `!important`.",
    why: "It beats every normal declaration, whatever the selector, so overriding it takes another `!important`.",
  }),

  action({ node, file }) {
    const { start, end } = node.parent;
    const before = { start, end: node.start };
    // A `//` comment needs its line break, or it would take in the `;`.
    const endsInComment = file.commentsIn(before).at(-1)?.type === "Line";
    const valueEnd = endsInComment ? node.start : start + file.slice(before).trimEnd().length;
    return { message: "Remove `!important`.", edits: remove({ start: valueEnd, end }) };
  },
});
