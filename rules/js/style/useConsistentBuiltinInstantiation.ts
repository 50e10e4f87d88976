import { declareLintRule, insertAfter, insertBefore, keptComments, replace } from "ecotone";
import { globalName, globalUse, withParentheses } from "ecotone/js";
import { invocationOf } from "../shared/global-calls.js";

/**
 * Use `new` with built-in constructors, but not with `String`, `Number` and `Boolean`.
 *
 * `new` shows that an object is made. With those three it makes a wrapper object where a primitive is wanted.
 *
 * The fix is unsafe because the result can differ: `Date()` gives a string, and `new String()` an object.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const pattern = RegExp(source);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const pattern = new RegExp(source);
 * ```
 */
export default declareLintRule({
  name: "useConsistentBuiltinInstantiation",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/new-for-builtins" }],
  query: globalUse(
    "AggregateError",
    "Array",
    "Boolean",
    "Date",
    "Error",
    "EvalError",
    "Number",
    "Object",
    "Promise",
    "RangeError",
    "ReferenceError",
    "RegExp",
    "String",
    "SyntaxError",
    "TypeError",
    "URIError",
  ),

  run({ node }) {
    const call = invocationOf(node);
    return (
      call && /^(?:Boolean|Number|String)$/.test(globalName(node) ?? "") === (call.type === "NewExpression") && call
    );
  },

  diagnostic: ({ node }, call) => ({
    at: call,
    message: `\`${globalName(node)}\` is called ${call.type === "NewExpression" ? "with" : "without"} \`new\`.`,
    why:
      call.type === "NewExpression"
        ? "That makes a wrapper object, not a primitive."
        : "`new` shows that an object is made.",
    help: "Add or remove `new`.",
  }),

  action({ node, file }, call) {
    if (call.type === "CallExpression")
      return file.slice({ start: call.start, end: call.arguments[0]?.start ?? call.end }).includes("?.")
        ? undefined
        : { message: "Add `new`.", edits: [insertBefore(call, "new ")] };
    const callee = withParentheses(node);
    const keyword = { start: call.start, end: callee.start };
    return {
      message: "Remove `new`.",
      edits: [
        replace(keyword, keptComments(file, keyword)),
        ...(file.text[call.end - 1] === ")" && call.end > callee.end ? [] : [insertAfter(call, "()")]),
      ],
    };
  },
});
