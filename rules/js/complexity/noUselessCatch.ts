import { declareLintRule, remove, replace, textOf } from "ecotone";
import { ast, isIdentifier, siblings, unwrapBlock } from "ecotone/js";
import { isBlockScoped } from "../shared/block-scope.js";
import { separatorAfter } from "../shared/statement-ends.js";

/**
 * Disallow a `catch` that only throws the error again.
 *
 * The error would have gone the same way without it.
 *
 * The fix is unsafe because the clause may have been meant to do more.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * try {
 *   save();
 * } catch (error) {
 *   throw error;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * try {
 *   save();
 * } catch (error) {
 *   throw new SaveError(error);
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessCatch",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-useless-catch" }],
  query: ast("TryStatement"),

  run({ node: { handler } }) {
    if (handler?.param?.type !== "Identifier" || handler.body.body.length !== 1) return;
    const [only] = handler.body.body;
    return only?.type === "ThrowStatement" && isIdentifier(only.argument, handler.param.name) && only;
  },

  diagnostic: (_ctx, rethrow) => ({
    at: rethrow,
    message: "This `catch` only throws the error again.",
    why: "The program behaves the same without it.",
    help: "Remove the clause, or handle the error.",
  }),

  action({ node }) {
    const { block, handler, finalizer } = node;
    if (handler && finalizer)
      return { message: "Remove the `catch`.", edits: remove({ start: block.end, end: handler.end }) };
    const needsBraces = !siblings(node) || block.body.some(isBlockScoped);
    return {
      message: "Remove the `try` and the `catch`.",
      edits: needsBraces
        ? replace(node, textOf(block))
        : [unwrapBlock(block, node), separatorAfter(node, block.body.at(-1))],
    };
  },
});
