import type { Node, Type, Types } from "ecotone/js";

/** For a message: "the type `Date`", or "an unresolved type" where `any` would mislead. */
export function typeInWords(subject: Node | Type, types: Types): string {
  return types.isUnresolved(subject) ? "an unresolved type" : `the type \`${types.textOf(subject)}\``;
}
