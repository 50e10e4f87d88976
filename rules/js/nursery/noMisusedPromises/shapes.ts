import type { Node, Type, Types } from "ecotone/js";

const NEVER_FUNCTION_OR_PROMISE: ReadonlySet<string> = new Set([
  "Literal",
  "TemplateLiteral",
  "BinaryExpression",
  "UnaryExpression",
  "UpdateExpression",
  "ArrayExpression",
  "ObjectExpression",
  "SpreadElement",
  "JSXElement",
  "JSXFragment",
  "JSXEmptyExpression",
]);

/** Rules out what it can by syntax, since each question to the checker is a round trip. */
export function mayBeObject(node: Node): boolean {
  return !NEVER_FUNCTION_OR_PROMISE.has(node.type) && !(node.type === "Identifier" && node.name === "undefined");
}

export function returnsThenable(subject: Node | Type, types: Types): boolean {
  return types.returnTypesOf(subject).some((result) => types.isThenable(result));
}

/** Whether the type is a function whose result is `void`, with no alternative that allows a promise. */
export function expectsNoResult(type: Type | undefined, types: Types): boolean {
  if (!type || returnsThenable(type, types)) return false;
  return types.returnTypesOf(type).some((result) => types.is(result, "Void"));
}
