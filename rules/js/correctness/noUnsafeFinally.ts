import { contains, declareLintRule } from "ecotone";
import { ancestors, ast, enclosingFunction, firstToken, type Node } from "ecotone/js";
import { targetOf } from "../shared/jumps.js";

/**
 * Disallow leaving a `finally` block by `return`, `throw`, `break` or `continue`.
 *
 * That cancels whatever the `try` or `catch` was returning or throwing.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function read(file) {
 *   try {
 *     return parse(file);
 *   } finally {
 *     return file.close();
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function read(file) {
 *   try {
 *     return parse(file);
 *   } finally {
 *     file.close();
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noUnsafeFinally",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-unsafe-finally" }],
  query: ast("TryStatement"),

  run({ node: { finalizer }, file }) {
    if (!finalizer) return;
    return file
      .nodesIn(finalizer, "ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement")
      .filter((jump) => {
        if (enclosingFunction(jump) !== enclosingFunction(finalizer) || nearestFinalizer(jump) !== finalizer)
          return false;
        const target = "label" in jump && targetOf(jump);
        return !target || !contains(finalizer, target);
      });
  },

  diagnostic: (_ctx, jump) => ({
    at: jump,
    message: `This \`${firstToken(jump).text}\` leaves a \`finally\` block.`,
    why: "It cancels any result or error that was on its way out of the `try`.",
    help: "Move it after the `try` statement.",
  }),
});

function nearestFinalizer(node: Node): Node | undefined {
  return [...ancestors(node)].find((each) => each.parent?.type === "TryStatement" && each.parent.finalizer === each);
}
