import { callOf, type MethodCall, memberName, type Node, outermostWrapper } from "ecotone/js";

/** The whole chain of calls that `call` starts on one of `databases`, if it has no `where`. */
export function unfilteredQuery(call: MethodCall, databases: readonly string[]): Node | undefined {
  const { object, computed } = call.callee;
  if (computed || object.type !== "Identifier" || !databases.includes(object.name)) return undefined;
  let chain: Node = call;
  for (;;) {
    const { parent } = outermostWrapper(chain);
    const next = parent?.type === "MemberExpression" ? callOf(parent) : undefined;
    if (!next) return chain;
    if (memberName(parent) === "where") return undefined;
    chain = next;
  }
}
