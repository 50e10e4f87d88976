import { declareLintRule, span } from "ecotone";
import { asMethodCall, type Node, type Type, type Types, typed } from "ecotone/js";
import { useAwaitThenableOptions } from "../../../rule-options/generated.js";
import { isPromiseClass } from "../shared/promises.js";

/**
 * Disallow awaiting a value that is never a promise.
 *
 * The `await` only costs a turn of the event loop. Often a call's parentheses are missing, or a function stopped being
 * asynchronous. As in typescript-eslint, these are reported too: `for await` over a plain iterable, `await using` of
 * what is disposed of synchronously, and plain values given to `Promise.all`, `allSettled`, `any` or `race`. Unlike
 * there, a type such as `T | undefined` is allowed, since `T` may be a promise.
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
  options: useAwaitThenableOptions,
  query: typed("AwaitExpression", "ForOfStatement", "VariableDeclaration", "CallExpression"),

  run({ node, types, options }) {
    switch (node.type) {
      case "AwaitExpression":
        return isNeverThenable(node.argument, types) && node.argument;
      case "ForOfStatement":
        return node.await && lacks("[asyncIterator]", node.right, types) && node.right;
      case "VariableDeclaration":
        if (node.kind !== "await using") return;
        return node.declarations.flatMap(({ init }) => (init && lacks("[asyncDispose]", init, types) ? init : []));
      case "CallExpression":
        return plainValuesGathered(node, types, options.allowMixedPromiseArrays);
    }
  },

  diagnostic({ node, types }, value) {
    if (node.type === "CallExpression") {
      return {
        at: value,
        message: `This is of type \`${types.textOf(value)}\`, where promises are expected.`,
        why: "What is not a promise counts as settled at once, so there is nothing to wait for.",
        help: "Pass only the promises, and see whether a call or a `return` is missing.",
      };
    }
    return {
      at: node.type === "VariableDeclaration" ? value : node.type === "AwaitExpression" ? node : span(node, value),
      message: `A value of type \`${types.textOf(value)}\` is awaited.`,
      why: `It is never ${AWAITABLE[node.type]}, so there is nothing to wait for.`,
      help: "Await what is really asynchronous, or remove the `await`.",
    };
  },
});

const AWAITABLE = {
  AwaitExpression: "a promise",
  ForOfStatement: "an asynchronous iterable",
  VariableDeclaration: "disposed of asynchronously",
} as const;

function isNeverThenable(subject: Node | Type, types: Types): boolean {
  return !types.isUnknown(subject) && !types.isThenable(subject);
}

function lacks(method: string, node: Node, types: Types): boolean {
  return !types.is(node, "Any") && !types.membersOf(node).some((member) => types.propertyOf(member, method));
}

/** What `Promise.all` or one of its kin is given and need not wait for: items of a literal, or the whole list. */
function plainValuesGathered(node: Node, types: Types, allowsMixed: boolean): Node[] {
  const call = asMethodCall(node, "all", "allSettled", "any", "race");
  const list = call?.arguments[0];
  if (!list || !isPromiseClass(call.callee.object, types)) return [];
  const isPlain = (subject: Node | Type): boolean => isNeverThenable(subject, types);
  if (list.type === "ArrayExpression") {
    const items = list.elements.filter((item) => item !== null);
    const plain = items.filter(isPlain);
    return allowsMixed && plain.length < items.length ? [] : plain;
  }
  const items = itemTypesOf(list, types).flatMap((item) => types.membersOf(item));
  return items.some(isPlain) && (!allowsMixed || items.every(isPlain)) ? [list] : [];
}

/** An iterable that is no array is taken to yield its first type argument, as sets and generators do. */
function itemTypesOf(list: Node, types: Types): Type[] {
  return types.membersOf(list).flatMap((member) => {
    if (types.isArray(member)) return types.elementTypesOf(member);
    return types.propertyOf(member, "[iterator]") ? types.typeArgumentsOf(member).slice(0, 1) : [];
  });
}
