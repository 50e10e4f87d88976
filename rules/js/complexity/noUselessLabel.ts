import { declareLintRule, removeWithSpace } from "ecotone";
import { ancestors, ast } from "ecotone/js";
import { isLoop, targetOf } from "../shared/jumps.js";
import { forbidsUnusedLabels } from "../shared/type-checked.js";

/**
 * Disallow a label on a `break` or `continue` that would go to the same place without it.
 *
 * A label makes a reader look for an outer loop.
 *
 * The fix may leave the label unused, so it is unsafe if `allowUnusedLabels` is off in tsconfig.json.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * search: for (const item of items) {
 *   if (item.isMatch) break search;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * search: for (const row of rows) {
 *   for (const item of row) if (item.isMatch) break search;
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessLabel",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-extra-label" }],
  query: ast("BreakStatement", "ContinueStatement"),

  run({ node }) {
    if (!node.label) return;
    const nearest = [...ancestors(node)].find((each) => isLoop(each) || each.type === "SwitchStatement");
    return nearest && nearest.parent === targetOf(node) && node.label;
  },

  diagnostic: (_ctx, label) => ({
    at: label,
    message: `The label \`${label.name}\` is not needed here.`,
    why: "It names the nearest loop or `switch`, which is the default.",
  }),

  action: ({ file }, label) => ({
    message: "Remove the label.",
    edits: removeWithSpace(file, label),
    unsafe: forbidsUnusedLabels(file),
  }),
});
