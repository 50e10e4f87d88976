import { isFunction, isIdentifier, type Node, returnedExpressions, type Type, type Types } from "ecotone/js";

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
  return !NEVER_FUNCTION_OR_PROMISE.has(node.type) && !isIdentifier(node, "undefined");
}

export function returnsThenable(subject: Node | Type, types: Types): boolean {
  return types.returnTypesOf(subject).some((result) => types.isThenable(result));
}

/** Each function literal has a type of its own to ask about, while the values that they return share a few. */
export function mayReturnPromise(node: Node, types: Types): boolean {
  if (!isFunction(node) || node.returnType) return mayBeObject(node) && returnsThenable(node, types);
  if (node.generator) return false;
  if (node.async) return true;
  return returnedExpressions(node).some((each) => mayBeObject(each) && !isFunction(each) && types.isThenable(each));
}

/** Whether the type is a function whose result is `void`, with no alternative that allows a promise. */
export function expectsNoResult(type: Type | undefined, types: Types): boolean {
  if (!type || returnsThenable(type, types)) return false;
  return types.returnTypesOf(type).some((result) => types.is(result, "Void"));
}
