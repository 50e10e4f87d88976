import { type Expression, type Identifier, isFunction, type Node } from "ecotone/js";

export interface SimpleCallback {
  readonly parameter: Identifier;
  readonly result: Expression;
}

/** The parts of a function that takes one plain parameter and does nothing but return an expression. */
export function simpleCallback(node: Node | undefined): SimpleCallback | undefined {
  if (!isFunction(node) || node.async || node.generator || node.params.length !== 1) return undefined;
  const [parameter] = node.params;
  const { body } = node;
  if (parameter?.type !== "Identifier" || !body) return undefined;
  if (body.type !== "BlockStatement") return { parameter, result: body };
  const [first] = body.body;
  return first?.type === "ReturnStatement" && first.argument ? { parameter, result: first.argument } : undefined;
}
