import { declareLintRule } from "ecotone";
import { ast, type Node, removeStatement } from "ecotone/js";
import { isLoop, targetOf } from "../shared/jumps.js";
import { forbidsUnusedLabels } from "../shared/type-checked.js";

/**
 * Disallow a `continue` at the end of a loop's body.
 *
 * The loop goes on to its next round there anyway.
 *
 * The fix is unsafe where it may leave a label unused, if `allowUnusedLabels` is off in tsconfig.json.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (const job of jobs) {
 *   run(job);
 *   continue;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (const job of jobs) {
 *   if (job.isDone) continue;
 *   run(job);
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessContinue",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  query: ast("ContinueStatement"),

  run({ node }) {
    if (node.parent.type === "IfStatement") return;
    let last: Node = node;
    for (let parent: Node | null = node.parent; parent && !isLoop(parent); parent = parent.parent) {
      if (parent.type === "SwitchCase" || (parent.type === "BlockStatement" && parent.body.at(-1) !== last)) return;
      if (parent.type === "TryStatement" && parent.finalizer === last) return;
      last = parent;
    }
    return !node.label || targetOf(node) === last.parent?.parent;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `continue` skips nothing.",
    why: "No code follows it in the loop.",
  }),

  action: ({ node, file }) => ({
    message: "Remove it.",
    edits: removeStatement(node),
    unsafe: node.label !== null && forbidsUnusedLabels(file),
  }),
});
