import { declareLintRule, type Range, span } from "ecotone";
import {
  type AnyFunction,
  findToken,
  firstToken,
  isOfType,
  type JsFile,
  type Node,
  ownNodes,
  returnedExpressions,
  type Types,
  typed,
} from "ecotone/js";

/**
 * Disallow an `async` function that neither waits for a promise nor hands one on.
 *
 * Either an `await` is missing, or callers are made to wait for nothing. `for await` and `await using` count as
 * waiting, and so does a generator that yields a promise or delegates to an asynchronous iterable. Empty functions are
 * allowed. So is, as in typescript-eslint, an arrow that takes a thenable, such as a Fastify hook with its `reply`.
 *
 * `useAwait` goes by syntax: it reports a function that only returns a promise, and allows every arrow without braces
 * and every `yield*`. This rule decides those by their types. One of the two is enough.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * async function count(names: string[]) {
 *   return names.length;
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * async function read(reply: { text(): Promise<string> }) {
 *   return reply.text();
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessAsync",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/require-await" }],
  query: typed("FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"),

  run({ node, types }) {
    if (!node.async || (node.body?.type === "BlockStatement" && node.body.body.length === 0)) return;
    return !waits(node) && !handsOnPromise(node, types) && !takesThenable(node, types);
  },

  diagnostic({ node, file, types }) {
    const isBlind = returnedExpressions(node).some((result) => types.isUnresolved(result));
    return {
      at: headOf(node, file),
      message: isBlind
        ? "This `async` function never waits, and the type of what it returns is unresolved."
        : "This `async` function neither waits for a promise nor returns one.",
      why: "Either an `await` is missing, or its callers wait for nothing.",
      help: "Add the missing `await`, or remove `async`.",
    };
  },
});

function waits(fn: AnyFunction): boolean {
  return (
    ownNodes(fn, "AwaitExpression").length > 0 ||
    ownNodes(fn, "ForOfStatement").some((loop) => loop.await) ||
    ownNodes(fn, "VariableDeclaration").some(({ kind }) => kind === "await using")
  );
}

function handsOnPromise(fn: AnyFunction, types: Types): boolean {
  return (
    returnedExpressions(fn).some((result) => types.isThenable(result)) ||
    ownNodes(fn, "YieldExpression").some(
      ({ argument, delegate }) =>
        argument && (delegate ? isAsyncIterable(argument, types) : types.isThenable(argument)),
    )
  );
}

function takesThenable(fn: AnyFunction, types: Types): boolean {
  return fn.type === "ArrowFunctionExpression" && fn.params.some((parameter) => types.isThenable(parameter));
}

function isAsyncIterable(node: Node, types: Types): boolean {
  return types.propertyTypeOf(node, "[asyncIterator]") !== undefined;
}

/** The name of a member, the `=>` of another arrow, or else `async`. */
function headOf(fn: AnyFunction, file: JsFile): Range {
  const { parent } = fn;
  if (isOfType(parent, "MethodDefinition", "Property", "PropertyDefinition")) return parent.key;
  if (fn.type !== "ArrowFunctionExpression") return span(firstToken(fn), fn.id ?? firstToken(fn));
  const start = (fn.returnType ?? fn.params.at(-1) ?? fn.typeParameters)?.end ?? fn.start;
  return findToken(file, { start, end: fn.body.start }, "=>") ?? fn;
}
