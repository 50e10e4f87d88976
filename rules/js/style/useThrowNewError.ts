import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import { ast, calleeName, isOfType, isParenthesized, type Node } from "ecotone/js";

/**
 * Require `new` when creating an error to throw.
 *
 * The built-in errors work without it, but classes of your own do not.
 *
 * The fix is unsafe because the callee may be a function that cannot be constructed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * throw RangeError("too late");
 * ```
 *
 * ### Valid
 *
 * ```js
 * throw new RangeError("too late");
 * ```
 */
export default declareLintRule({
  name: "useThrowNewError",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/throw-new-error" }],
  query: ast("ThrowStatement"),

  run({ node: { argument } }) {
    if (argument.type !== "CallExpression" || (argument.callee.type === "MemberExpression" && argument.callee.computed))
      return;
    return /^(?:\p{Lu}.*)?Error$/u.test(calleeName(argument) ?? "") && argument;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This error is created without `new`.",
    why: "That works for some errors only.",
  }),

  action(_ctx, call) {
    const { callee } = call;
    let head: Node = callee;
    while (!isParenthesized(head) && isOfType(head, "MemberExpression", "TSNonNullExpression"))
      head = head.type === "MemberExpression" ? head.object : head.expression;
    const takesArguments = isOfType(head, "CallExpression", "ImportExpression") && !isParenthesized(head);
    return {
      message: "Add `new`.",
      edits: takesArguments ? [insertBefore(call, "new ("), insertAfter(callee, ")")] : [insertBefore(call, "new ")],
    };
  },
});
