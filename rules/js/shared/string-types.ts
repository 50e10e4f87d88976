import type { Node, Type, Types } from "ecotone/js";

/** Whether the value is surely a string, be it a literal, a member of an enum or a branded one. */
export function isAlwaysString(subject: Node | Type, types: Types): boolean {
  return types
    .membersOf(subject)
    .every((member) => types.partsOf(member).some((part) => types.mayBe(part, "StringLike")));
}
