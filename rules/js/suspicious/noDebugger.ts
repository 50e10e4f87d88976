import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { removeStatementOrBranch } from "../shared/statement-removal.js";

/**
 * Disallow `debugger` statements.
 *
 * One that is left behind halts the program for everyone who has developer tools open.
 *
 * The fix is unsafe because the pause may still be wanted.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function checkout(cart) {
 *   debugger;
 *   return pay(cart);
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * tools.debugger = attach();
 * ```
 */
export default declareLintRule({
  name: "noDebugger",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-debugger" }],
  query: ast("DebuggerStatement"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `debugger` statement was left in the code.",
    why: "It halts the program whenever developer tools are open.",
  }),

  action: ({ node }) => ({ message: "Remove the statement.", edits: removeStatementOrBranch(node) }),
});
