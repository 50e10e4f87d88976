import { declareLintRule, insertAfter, insertBefore, keptComments, replace, textOf } from "ecotone";
import { globalName, globalUse, withParentheses } from "ecotone/js";
import { invocationOf } from "../shared/global-calls.js";

const ELEMENT_TYPES = [
  "Int8",
  "Int16",
  "Int32",
  "BigInt64",
  "Uint8",
  "Uint8Clamped",
  "Uint16",
  "Uint32",
  "BigUint64",
  "Float32",
  "Float64",
];

const NEED_NEW = [
  ...["Map", "Set", "WeakMap", "WeakSet", "WeakRef", "FinalizationRegistry", "Promise", "Proxy"],
  ...["ArrayBuffer", "SharedArrayBuffer", "DataView", ...ELEMENT_TYPES.map((element) => `${element}Array`)],
];

/**
 * Require `new` for the built-ins that need it, and disallow it for those that refuse it.
 *
 * Collections, buffers, typed arrays, `Promise`, `Proxy` and the weak references throw without `new`. `Symbol` and
 * `BigInt` throw with it.
 *
 * The fix is unsafe because code that threw then runs on.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const seen = Set();
 * ```
 *
 * ### Valid
 *
 * ```js
 * const seen = new Set([Symbol("start")]);
 * ```
 */
export default declareLintRule({
  name: "noInvalidBuiltinInstantiation",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [
    { tool: "eslint", rule: "no-new-native-nonconstructor" },
    { tool: "eslint", rule: "unicorn/new-for-builtins" },
  ],
  query: globalUse("Symbol", "BigInt", ...NEED_NEW),

  run({ node }) {
    const call = invocationOf(node);
    const name = globalName(node);
    return call && (call.type === "NewExpression") === (name === "BigInt" || name === "Symbol") && call;
  },

  diagnostic: ({ node }, call) => ({
    at: call,
    message: `\`${globalName(node)}\` ${call.type === "NewExpression" ? "cannot be called with" : "needs"} \`new\`.`,
    why: "As it stands, this throws a `TypeError`.",
    help: `${call.type === "NewExpression" ? "Remove" : "Add"} \`new\`.`,
  }),

  action({ node, file }, call) {
    if (call.type === "CallExpression")
      return (
        !call.optional && !/\?\./.test(textOf(node)) && { message: "Add `new`.", edits: insertBefore(call, "new ") }
      );
    const callee = withParentheses(node);
    // A line break that stayed would end a `return`.
    const keyword = { start: call.start, end: callee.start };
    return {
      message: "Remove `new`.",
      edits: [replace(keyword, keptComments(file, keyword)), callee.end === call.end && insertAfter(call, "()")],
    };
  },
});
