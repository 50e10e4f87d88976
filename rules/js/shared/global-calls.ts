import { type CallExpression, globalName, isOfType, memberName, type Node, type NodeOf } from "ecotone/js";

/** The call or `new` that has `node` as its callee. */
export function invocationOf(node: Node): NodeOf<"CallExpression" | "NewExpression"> | undefined {
  const callee = node.parent?.type === "ChainExpression" ? node.parent : node;
  const { parent } = callee;
  return isOfType(parent, "CallExpression", "NewExpression") && parent.callee === callee ? parent : undefined;
}

/** The access to the member `name` of `node`. */
export function accessOf(node: Node, name: string): Node | undefined {
  const { parent } = node;
  return parent?.type === "MemberExpression" && parent.object === node && memberName(parent) === name
    ? parent
    : undefined;
}

/** The call of `parseInt` or `Number.parseInt` that a use of the global `parseInt` or `Number` starts. */
export function parseIntCallOf(use: Node): CallExpression | undefined {
  const callee = globalName(use) === "Number" ? accessOf(use, "parseInt") : use;
  const call = callee && invocationOf(callee);
  return call?.type === "CallExpression" ? call : undefined;
}
