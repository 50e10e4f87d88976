import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  controlFlowOf,
  isFunction,
  isGlobalNamed,
  memberName,
  methodCall,
  type Node,
} from "ecotone/js";
import { useIterableCallbackReturnOptions } from "../../../rule-options/generated.js";
import { reachableReturns, valueReturns } from "../shared/jumps.js";

/**
 * Require the callback of an array method to return a value exactly when the method uses one.
 *
 * `map`, `filter`, `reduce`, `sort`, `Array.from` and the like work on what the callback returns, while `forEach`
 * throws it away. Async and generator callbacks are not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const names = users.map((user) => {
 *   user.name;
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * const names = users.map((user) => user.name);
 * ```
 */
export default declareLintRule({
  name: "useIterableCallbackReturn",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "array-callback-return" }],
  options: useIterableCallbackReturnOptions,
  query: methodCall(
    "every",
    "filter",
    "find",
    "findIndex",
    "findLast",
    "findLastIndex",
    "flatMap",
    "forEach",
    "from",
    "map",
    "reduce",
    "reduceRight",
    "some",
    "sort",
    "toSorted",
  ),

  run({ node, options }) {
    const method = memberName(node.callee);
    const callback = node.arguments[method === "from" ? 1 : 0];
    if (!isFunction(callback) || callback.async || callback.generator || node.callee.computed) return;
    if (method === "from" && !isGlobalNamed(node.callee.object, "Array")) return;
    return method === "forEach"
      ? options.checkForEach && mayReturnValue(callback)
      : mayReturnNothing(callback, options.allowImplicit);
  },

  diagnostic({ node: { callee } }) {
    const method = memberName(callee);
    if (method === "forEach")
      return {
        at: callee.property,
        message: "The callback of this `forEach` returns a value.",
        why: "`forEach` throws it away, so another method may have been meant.",
        help: "Give the callback a block that returns nothing, or use `for…of`.",
      };
    return {
      at: callee.property,
      message: `The callback of this \`${method}\` does not always return a value.`,
      why: `\`${method}\` then works with \`undefined\`.`,
      help: "Return a value on every path, or use `for…of` if only the effects matter.",
    };
  },
});

function mayReturnValue(fn: AnyFunction): boolean {
  if (fn.body?.type !== "BlockStatement") return !isVoid(fn.body);
  return valueReturns(fn).some((statement) => !controlFlowOf(fn).unreachable.has(statement));
}

function mayReturnNothing(fn: AnyFunction, allowsBareReturn: boolean): boolean {
  if (fn.body?.type !== "BlockStatement") return isVoid(fn.body);
  return controlFlowOf(fn).reachesEnd || (!allowsBareReturn && reachableReturns(fn).some(({ argument }) => !argument));
}

function isVoid(node: Node | null): boolean {
  return node?.type === "UnaryExpression" && node.operator === "void";
}
