import { declareLintRule } from "ecotone";
import { ast, isFunction, type Node } from "ecotone/js";
import { isLoop, isLoopSetup } from "../shared/jumps.js";

/**
 * Disallow `await` in a loop.
 *
 * Each round waits for the one before it, even when they could run side by side. Only the first `await` of a loop is
 * reported, and `for await` is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (const id of ids) await load(id);
 * ```
 *
 * ### Valid
 *
 * ```js
 * await Promise.all(ids.map((id) => load(id)));
 * ```
 */
export default declareLintRule({
  name: "noAwaitInLoops",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-await-in-loop" }],
  query: ast("Program"),

  run({ file }) {
    const seen = new Set<Node>();
    const found: Node[] = [];
    for (const node of file.nodes("AwaitExpression", "ForOfStatement")) {
      if (node.type === "ForOfStatement" && !node.await) continue;
      for (const loop of loopsRepeating(node)) {
        if (!seen.has(loop)) found.push(node);
        seen.add(loop);
      }
    }
    return found;
  },

  diagnostic: (_ctx, wait) => ({
    at: wait,
    message: "A loop waits here in every round.",
    why: "The work is done one piece at a time, even if the pieces are independent.",
    help: "Start them all, then await `Promise.all`.",
  }),
});

function loopsRepeating(node: Node): Node[] {
  const loops: Node[] = [];
  for (let child = node, parent = node.parent; parent && !isFunction(parent); child = parent, parent = parent.parent) {
    if (!isLoop(parent)) continue;
    if (isLoopSetup(child, parent)) break;
    if (parent.type !== "ForOfStatement" || !parent.await) loops.push(parent);
  }
  return loops;
}
