import { declareLintRule, keptComments, replace } from "ecotone";
import { ast, isOfType } from "ecotone/js";
import { isLoop, targetOf } from "../shared/jumps.js";

/**
 * Disallow labels that no `break` or `continue` names.
 *
 * Such a label is left over, or a jump has lost its target. One on a simple statement is allowed, since tools use
 * those as markers, and so is Svelte's `$:`.
 *
 * The fix is unsafe for a label such as `DEV` or `TEST`, by which a bundler may drop the code from a build.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * rows: for (const row of grid) {
 *   if (row.isLast) break;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * rows: for (const row of grid) {
 *   for (const cell of row) if (!cell) continue rows;
 * }
 * ```
 */
export default declareLintRule({
  name: "noUnusedLabels",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-unused-labels" }],
  query: ast("LabeledStatement"),

  run({ node, file }) {
    if (
      !isLoop(node.body) &&
      !isOfType(
        node.body,
        "BlockStatement",
        "IfStatement",
        "SwitchStatement",
        "TryStatement",
        "LabeledStatement",
        "WithStatement",
      )
    )
      return;
    if (node.label.name === "$" && file.dialect.embedding?.framework === "svelte") return;
    return !file.nodesIn(node, "BreakStatement", "ContinueStatement").some((jump) => targetOf(jump) === node);
  },

  diagnostic: ({ node: { label } }) => ({
    at: label,
    message: `The label \`${label.name}\` is never used.`,
    why: "No `break` or `continue` names it.",
  }),

  action({ node, file }) {
    const head = { start: node.start, end: node.body.start };
    const mayMarkBuild = /^_*(?:DEBUG|DEV|PROD|TEST)/.test(node.label.name);
    return { message: "Remove the label.", edits: replace(head, keptComments(file, head)), unsafe: mayMarkBuild };
  },
});
