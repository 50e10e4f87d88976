import { declareLintRule } from "ecotone";
import {
  asMethodCall,
  expression,
  memberName,
  type Node,
  replaceExpression,
  type Type,
  type Types,
  typed,
} from "ecotone/js";
import { isInAsyncFunction } from "../shared/promises.js";

/**
 * Require every promise to be awaited, returned, stored or given a rejection handler.
 *
 * Nothing waits for a promise that is dropped, so later code runs too early, and a rejection goes unseen or ends the
 * process. Put `void` in front of one that is dropped on purpose.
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
  query: typed("ExpressionStatement"),

  run: ({ node, types }) => !node.directive && floatingIn(node.expression, types),

  diagnostic: ({ node }, kind) => ({
    at: node,
    message: kind === "array" ? "These promises are dropped." : "This promise is dropped.",
    why: "The code after it does not wait, and nothing handles a rejection.",
    help: `Await ${kind === "array" ? "`Promise.all` of them" : "it"}, handle the rejection, or write \`void\` in front.`,
  }),

  action({ node: { expression: value }, model }, kind) {
    if (!isInAsyncFunction(value) || value.type === "SequenceExpression") return;
    if (kind === "array" && model.lookup("Promise", value)) return;
    const awaited = kind === "array" ? expression`await Promise.all(${value})` : expression`await ${value}`;
    return { message: "Await it.", edits: replaceExpression(value, awaited) };
  },
});

function floatingIn(node: Node, types: Types): "promise" | "array" | undefined {
  switch (node.type) {
    case "AssignmentExpression":
    case "UpdateExpression":
    case "UnaryExpression":
      return undefined;
    case "ChainExpression":
      return floatingIn(node.expression, types);
    case "SequenceExpression":
      return node.expressions.map((each) => floatingIn(each, types)).find(Boolean);
  }
  if (holdsPromises(node, types)) return "array";
  if (node.type === "AwaitExpression" || !isPromise(node, types)) return undefined;
  if (node.type === "ConditionalExpression")
    return floatingIn(node.alternate, types) ?? floatingIn(node.consequent, types);
  if (node.type === "LogicalExpression") return floatingIn(node.left, types) ?? floatingIn(node.right, types);

  const call = asMethodCall(node, "catch", "then", "finally");
  const method = memberName(call?.callee);
  if (call && method === "finally") return floatingIn(call.callee.object, types);
  const handler = call?.arguments[method === "catch" ? 0 : 1];
  return handler && types.returnTypesOf(handler).length > 0 ? undefined : "promise";
}

function isPromise(subject: Node | Type, types: Types): boolean {
  return types.mayBeInstanceOf(subject, "Promise", "typescript");
}

function holdsPromises(node: Node, types: Types): boolean {
  return types.elementTypesOf(node).some((element) => isPromise(element, types));
}
