import { declareLintRule, replace } from "ecotone";
import { callOf, globalUse, isAssignmentTarget, memberName, outermostWrapper, withParentheses } from "ecotone/js";
import { noConsoleOptions } from "../../../rule-options/generated.js";
import { removeStatementOrBranch } from "../shared/statement-removal.js";

/**
 * Disallow the use of `console`.
 *
 * Its output has no level, context or destination that an operator controls, and debugging calls tend to ship.
 *
 * The fix is unsafe because the arguments may have side effects, and the output may be wanted.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * console.log("cart", cart);
 * ```
 *
 * ### Valid
 *
 * ```js
 * logger.debug("cart", cart);
 * ```
 */
export default declareLintRule({
  name: "noConsole",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-console" }],
  options: noConsoleOptions,
  query: globalUse("console"),

  run({ node, options }) {
    const member = node.parent;
    if (member.type !== "MemberExpression" || member.object !== node || isAssignmentTarget(member)) return;
    const name = memberName(member);
    return (name === undefined || !options.allow.includes(name)) && member;
  },

  diagnostic: (_ctx, member) => ({
    at: member,
    message: "This code uses `console`.",
    why: "What it prints cannot be filtered or redirected, and is often left over from debugging.",
    help: "Use the project's logger, or remove it.",
  }),

  action(_ctx, member) {
    const call = callOf(member);
    const whole = call && outermostWrapper(call);
    const message = "Remove the call.";
    if (whole?.parent?.type === "ExpressionStatement") return { message, edits: removeStatementOrBranch(whole.parent) };
    return (
      whole?.parent?.type === "ArrowFunctionExpression" && { message, edits: replace(withParentheses(whole), "{}") }
    );
  },
});
