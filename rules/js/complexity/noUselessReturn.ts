import { declareLintRule } from "ecotone";
import { ast, isFunction, type Node, removeStatement } from "ecotone/js";

/**
 * Disallow a bare `return` where the function ends anyway.
 *
 * It suggests that some code is skipped. TypeScript's `noImplicitReturns` asks for such a `return` in a function that
 * returns a value elsewhere: set this rule's `fix` to `none` if you use that option.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function close(till) {
 *   till.lock();
 *   return;
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function close(till) {
 *   if (till.isLocked) return;
 *   till.lock();
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessReturn",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-useless-return" }],
  query: ast("ReturnStatement"),

  run: ({ node }) => node.argument === null && endsFunction(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `return` skips nothing.",
    why: "The function ends here anyway.",
  }),

  action: ({ node }) => ({ message: "Remove it.", edits: removeStatement(node) }),
});

function endsFunction(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "BlockStatement":
      return parent.body.at(-1) === node && endsFunction(parent);
    case "TryStatement":
      return parent.finalizer !== node && endsFunction(parent);
    case "IfStatement":
    case "LabeledStatement":
    case "CatchClause":
      return endsFunction(parent);
    default:
      return isFunction(parent);
  }
}
