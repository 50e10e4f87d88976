import { declareLintRule } from "ecotone";
import { type Node, type Types, typed } from "ecotone/js";

/**
 * Disallow awaiting a value that is never a promise.
 *
 * The `await` only costs a turn of the event loop. Often a call's parentheses are missing, or a function stopped being
 * asynchronous. `for await` over a plain iterable is reported too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * async function close(file: { flush(): Promise<void> }) {
 *   await file.flush;
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * async function close(file: { flush(): Promise<void> | void }) {
 *   await file.flush();
 * }
 * ```
 */
export default declareLintRule({
  name: "useAwaitThenable",
  version: "0.1.0",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/await-thenable" }],
  query: typed("AwaitExpression", "ForOfStatement"),

  run({ node, types }) {
    if (node.type === "ForOfStatement") return node.await && !mayBeAsyncIterable(node.right, types) && node.right;
    return !types.isUnknown(node.argument) && !types.isThenable(node.argument) && node.argument;
  },

  diagnostic: ({ node, types }, value) => ({
    at: node.type === "AwaitExpression" ? node : { start: node.start, end: value.end },
    message: `A value of type \`${types.textOf(value)}\` is awaited.`,
    why: `It is never ${node.type === "AwaitExpression" ? "a promise" : "an asynchronous iterable"}, so there is nothing to wait for.`,
    help: "Await what is really asynchronous, or remove the `await`.",
  }),
});

function mayBeAsyncIterable(node: Node, types: Types): boolean {
  return types.isUnknown(node) || types.membersOf(node).some((member) => types.propertyOf(member, "[asyncIterator]"));
}
