import type { Node, Types } from "ecotone/js";

/** For a message: "a value of type `string`", or that its type could not be resolved. */
export function valueOfType(node: Node, types: Types): string {
  return types.isUnresolved(node) ? "a value whose type is unresolved" : `a value of type \`${types.textOf(node)}\``;
}
