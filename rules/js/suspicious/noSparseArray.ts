import { declareLintRule, type Edit, insertBefore } from "ecotone";
import { findToken, semantic } from "ecotone/js";

/**
 * Disallow holes in array literals.
 *
 * A hole is easily a stray comma, and array methods disagree on whether to visit it.
 *
 * The fix is unsafe because methods such as `forEach` skip a hole, but not `undefined`. There is none where a
 * variable has that name.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const podium = ["gold", , "bronze"];
 * ```
 *
 * ### Valid
 *
 * ```js
 * const podium = ["gold", undefined, "bronze"];
 * ```
 */
export default declareLintRule({
  name: "noSparseArray",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-sparse-arrays" }],
  query: semantic("ArrayExpression"),

  run: ({ node }) => node.elements.includes(null),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This array has a hole.",
    why: "A hole is easily a stray comma, and array methods disagree on whether to visit it.",
    help: "Remove the comma, or fill the hole.",
  }),

  action({ node, file, model }) {
    if (model.lookup("undefined", node)) return;
    const edits: Edit[] = [];
    let start = node.start + 1;
    for (const element of node.elements) {
      const comma = findToken(file, { start: element?.end ?? start, end: node.end }, ",");
      if (!comma) break;
      if (!element) edits.push(insertBefore(comma, file.text[comma.start - 1] === "," ? " undefined" : "undefined"));
      start = comma.end;
    }
    return { message: "Write `undefined` in each hole.", edits };
  },
});
