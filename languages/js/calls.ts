import { memberName } from "./names.js";
import type { CallExpression, MemberExpression, Node } from "./nodes.generated.js";
import { skipChain } from "./wrappers.js";

/** A call such as `list.map(…)`. Its receiver is `callee.object`. */
export type MethodCall = CallExpression & { readonly callee: MemberExpression };

/** `node` as a call of a method with one of `names`, or with any name when none is given. It looks inside `a?.b()`. */
export function asMethodCall(node: Node | null | undefined, ...names: string[]): MethodCall | undefined {
  const call = node && skipChain(node);
  if (call?.type !== "CallExpression" || call.callee.type !== "MemberExpression") return undefined;
  return names.length === 0 || names.includes(memberName(call.callee) as string) ? (call as MethodCall) : undefined;
}

/** The last name of what a call or `new` calls: `f` for both `f()` and `a.f()`. */
export function calleeName({ callee }: { readonly callee: Node }): string | undefined {
  return callee.type === "Identifier" ? callee.name : memberName(callee);
}

/** The call that has `node` as its callee. */
export function callOf(node: Node): CallExpression | undefined {
  const { parent } = node;
  return parent?.type === "CallExpression" && parent.callee === node ? parent : undefined;
}

/** The call that has `node` among its arguments. */
export function callReceiving(node: Node): CallExpression | undefined {
  const { parent } = node;
  return parent?.type === "CallExpression" && parent.callee !== node && parent.typeArguments !== node
    ? parent
    : undefined;
}
