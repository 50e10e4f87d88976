import { contains, declareLintRule } from "ecotone";
import {
  ancestors,
  asMethodCall,
  callReceiving,
  enclosingFunction,
  isFunction,
  methodCall,
  type Node,
} from "ecotone/js";

/**
 * Disallow `then` and `catch` inside a callback of another.
 *
 * Promises can be chained flat, with one place for errors. Nesting is allowed where the inner callback needs a variable
 * of the function around it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * loadUser().then((user) => loadCart(user).then((cart) => show(cart)));
 * ```
 *
 * ### Valid
 *
 * ```js
 * loadUser().then((user) => loadCart(user)).then((cart) => show(cart));
 * ```
 */
export default declareLintRule({
  name: "noNestedPromises",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "promise/no-nesting" }],
  query: methodCall("then", "catch"),

  run({ node, model }) {
    const owner = enclosingFunction(node);
    if (!owner || node.callee.computed || ![...ancestors(node)].some(isPromiseCallback)) return;
    return !node.arguments.some(
      (each) => isFunction(each) && model.capturesOf(each).some(({ binding }) => contains(owner, binding.scope)),
    );
  },

  diagnostic: ({ node }) => ({
    at: node.callee.property,
    message: "This promise is chained inside the callback of another.",
    why: "Nesting hides the order of the steps, and which errors are handled.",
    help: "Return the promise and go on in the outer chain, or use `await`.",
  }),
});

function isPromiseCallback(node: Node): boolean {
  return isFunction(node) && asMethodCall(callReceiving(node), "then", "catch") !== undefined;
}
