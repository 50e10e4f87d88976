import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import {
  ast,
  calleeName,
  initializerOf,
  isFunction,
  isOfType,
  isParenthesized,
  type JsFile,
  type Node,
  semanticModel,
} from "ecotone/js";

/**
 * Require `new` when creating an error to throw.
 *
 * The built-in errors work without it, but classes of your own do not.
 *
 * The fix is unsafe because the callee may be a function that cannot be constructed. There is none where the file shows
 * that: for an arrow function, and in TypeScript for any function.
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
    help: "Create it with `new`, if it is a class.",
  }),

  action({ file }, call) {
    const { callee } = call;
    if (refusesNew(callee, file)) return;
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

function refusesNew(callee: Node, file: JsFile): boolean {
  const binding = file.get(semanticModel).bindingOf(callee);
  const called = binding?.kind === "function" ? binding.node : initializerOf(callee);
  if (!isFunction(called) && called?.type !== "TSDeclareFunction") return false;
  return file.dialect.isTypeScript || called.type === "ArrowFunctionExpression" || called.async || called.generator;
}
