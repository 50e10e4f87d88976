import { declareLintRule } from "ecotone";
import {
  asMethodCall,
  calleeName,
  expression,
  isFunction,
  memberName,
  type Node,
  type NodeOf,
  replaceExpression,
  type Type,
  type Types,
  typed,
} from "ecotone/js";
import { type NoFloatingPromisesOptions, noFloatingPromisesOptions } from "../../../rule-options/generated.js";
import { isInAsyncFunction, mayBePromise } from "../shared/promises.js";
import { matchesSpecifier } from "../shared/type-specifiers.js";

/**
 * Require every promise to be awaited, returned, stored or given a rejection handler.
 *
 * Nothing waits for a promise that is dropped, so later code runs too early, and a rejection goes unseen or ends the
 * process. Put `void` in front of one that is dropped on purpose.
 *
 * As in Biome, a plain `PromiseLike` counts as a promise; set `checkThenables` to `false` for typescript-eslint's
 * default. Unlike in Biome, an object that is a `PromiseLike` among other things, such as a chainable server, does not.
 *
 * The fix is unsafe because waiting changes the order in which things happen. There is none where `await` is not
 * allowed, or where it needs `Promise.all` and the file has a `Promise` of its own.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * async function publish(draft: { save(): Promise<void> }) {
 *   draft.save();
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * async function publish(draft: { save(): Promise<void> }) {
 *   await draft.save();
 *   draft.save().catch(console.error);
 * }
 * ```
 */
export default declareLintRule({
  name: "noFloatingPromises",
  version: "0.1.0",
  recommended: true,
  fixKind: "unsafe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-floating-promises" }],
  options: noFloatingPromisesOptions,
  query: typed("ExpressionStatement", "ArrowFunctionExpression"),

  run({ node, types, options }) {
    if (node.type === "ArrowFunctionExpression") return isVoided(node.body) && floatingIn(node.body, types, options);
    if (node.directive || (options.ignoreIIFE && isCalledInPlace(node.expression))) return;
    return floatingIn(node.expression, types, options);
  },

  diagnostic({ node, options }, kind) {
    const awaited = kind === "array" ? "`Promise.all` of them" : "it";
    return {
      at: node.type === "ExpressionStatement" ? node : node.body,
      message: kind === "array" ? "These promises are dropped." : "This promise is dropped.",
      why: "The code after it does not wait, and nothing handles a rejection.",
      help: options.ignoreVoid
        ? `Await ${awaited}, handle the rejection, or write \`void\` in front.`
        : `Await ${awaited}, or handle the rejection.`,
    };
  },

  action({ node, model }, kind) {
    if (node.type !== "ExpressionStatement" || !isInAsyncFunction(node)) return;
    const value = isVoided(node.expression) ? node.expression.argument : node.expression;
    if (value.type === "SequenceExpression" || (kind === "array" && model.lookup("Promise", value))) return;
    const awaited = kind === "array" ? expression`await Promise.all(${value})` : expression`await ${value}`;
    return { message: "Await it.", edits: replaceExpression(node.expression, awaited) };
  },
});

function floatingIn(node: Node, types: Types, options: NoFloatingPromisesOptions): "promise" | "array" | undefined {
  const within = (part: Node) => floatingIn(part, types, options);
  switch (node.type) {
    case "AssignmentExpression":
    case "UpdateExpression":
      return undefined;
    case "UnaryExpression":
      return !options.ignoreVoid && isVoided(node) ? within(node.argument) : undefined;
    case "ChainExpression":
      return within(node.expression);
    case "SequenceExpression":
      return node.expressions.map(within).find(Boolean);
  }
  if (isKnownSafeCall(node, types, options)) return undefined;
  if (types.elementTypesOf(node).some((element) => needsHandling(element, types, options))) return "array";
  if (node.type === "AwaitExpression" || !needsHandling(types.typeOf(node), types, options)) return undefined;
  if (node.type === "ConditionalExpression") return within(node.alternate) ?? within(node.consequent);
  if (node.type === "LogicalExpression") return within(node.left) ?? within(node.right);

  const cleanup = asMethodCall(node, "finally");
  if (cleanup) return within(cleanup.callee.object);
  return handlesRejection(node, types) ? undefined : "promise";
}

function needsHandling(type: Type, types: Types, options: NoFloatingPromisesOptions): boolean {
  return isChecked(type, types, options) && !matchesSpecifier(type, options.allowForKnownSafePromises, types);
}

function isChecked(type: Type, types: Types, { checkThenables }: NoFloatingPromisesOptions): boolean {
  if (mayBePromise(type, types)) return true;
  if (checkThenables === false) return false;
  return types.membersOf(type).some((member) => (checkThenables ? mayReject : isPlainPromiseLike)(member, types));
}

function mayReject(type: Type, types: Types): boolean {
  const then = types.isThenable(type) && types.propertyTypeOf(type, "then");
  const handlers = then ? types.signaturesOf(then).flatMap((signature) => signature.argumentTypeAt(1) ?? []) : [];
  return handlers.some((handler) => types.signaturesOf(handler).length > 0);
}

function isPlainPromiseLike(type: Type, types: Types): boolean {
  if (!type.isTypeReference() || !types.mayBeInstanceOf(type, "PromiseLike", "typescript")) return false;
  return types.originOf(type.getTarget())?.name === "PromiseLike";
}

function handlesRejection(node: Node, types: Types): boolean {
  const call = asMethodCall(node, "catch", "then");
  const position = memberName(call?.callee) === "catch" ? 0 : 1;
  const handler = call?.arguments[position];
  if (!handler || call.arguments.slice(0, position + 1).some(({ type }) => type === "SpreadElement")) return false;
  return isFunction(handler) || types.membersOf(handler).every((member) => types.signaturesOf(member).length > 0);
}

function isKnownSafeCall(node: Node, types: Types, { allowForKnownSafeCalls }: NoFloatingPromisesOptions): boolean {
  if (node.type !== "CallExpression" || allowForKnownSafeCalls.length === 0) return false;
  const type = types.typeOf(node.callee);
  if (matchesSpecifier(type, allowForKnownSafeCalls, types)) return true;
  // A function may be exported under another name than it is declared with, as `it` of `node:test` is.
  const written = calleeName(node) ?? "";
  return allowForKnownSafeCalls.some((specifier) => {
    if (typeof specifier === "string") return specifier === written;
    if (![specifier.name].flat().includes(written)) return false;
    return matchesSpecifier(type, [{ ...specifier, name: types.originOf(type)?.name ?? written }], types);
  });
}

function isCalledInPlace(node: Node): boolean {
  return node.type === "CallExpression" && isFunction(node.callee);
}

function isVoided(node: Node): node is NodeOf<"UnaryExpression"> & { readonly operator: "void" } {
  return node.type === "UnaryExpression" && node.operator === "void";
}
