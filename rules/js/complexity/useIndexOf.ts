import { declareLintRule, replace } from "ecotone";
import {
  descendants,
  hasSideEffects,
  type MethodCall,
  memberName,
  methodCall,
  type Node,
  replaceExpression,
} from "ecotone/js";
import { comparedWith } from "../shared/equality-operators.js";
import { keepingComments } from "../shared/kept-comments.js";
import { isReceiverOfKind } from "../shared/receivers.js";
import { simpleCallback } from "../shared/simple-callback.js";

/**
 * Use `indexOf` or `lastIndexOf` to find where a value is.
 *
 * A callback that only compares with `===` is a longer way to say the same.
 *
 * The fix is unsafe because the receiver may not be an array, and the value is then evaluated even for an empty one.
 * There is none where the file shows another kind of receiver, or the value depends on the callback.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const position = names.findIndex((name) => name === wanted);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const position = users.findIndex((user) => user.name === wanted);
 * ```
 */
export default declareLintRule({
  name: "useIndexOf",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-array-index-of" }],
  query: methodCall("findIndex", "findLastIndex"),

  run({ node, model }) {
    const callback = simpleCallback(node.arguments[0]);
    if (!callback || node.callee.computed) return;
    const { parameter, result } = callback;
    if (parameter.typeAnnotation || result.type !== "BinaryExpression" || result.operator !== "===") return;
    const [use, ...others] = model.bindingOf(parameter)?.references ?? [];
    return use?.identifier.parent === result && others.length === 0 && comparedWith(use.identifier);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This callback only looks for one value.",
    why: "There is a method for that, which needs no callback.",
    help: `Use \`${methodFor(node)}\`.`,
  }),

  action({ node, file }, value) {
    const [callback, thisArgument] = node.arguments;
    if (!callback || thisArgument || hasSideEffects(value)) return;
    if (callback.type === "FunctionExpression" && readsOwnCall(value)) return;
    if (isReceiverOfKind(node.callee.object, "array") === false) return;
    const method = methodFor(node);
    return {
      message: `Use \`${method}\`.`,
      edits: [replace(node.callee.property, method), keepingComments(file, replaceExpression(callback, value), value)],
    };
  },
});

function readsOwnCall(value: Node): boolean {
  return descendants(value, "ThisExpression", "Identifier").some(
    (each) => each.type === "ThisExpression" || each.name === "arguments",
  );
}

function methodFor({ callee }: MethodCall): string {
  return memberName(callee) === "findIndex" ? "indexOf" : "lastIndexOf";
}
