import type { Node, Type, TypeFlag, Types } from "ecotone/js";

/** Whether every member of the type has one of the flags. A brand changes nothing: `string & Tag` is a string. */
export function isAlways(subject: Node | Type, types: Types, ...flags: TypeFlag[]): boolean {
  return membersAtRuntime(subject, types).every((member) => hasPart(member, types, flags));
}

/** The same for some member. */
export function isSometimes(subject: Node | Type, types: Types, ...flags: TypeFlag[]): boolean {
  return membersAtRuntime(subject, types).some((member) => hasPart(member, types, flags));
}

/** Like `types.membersOf`, but a type parameter in an intersection stands for its constraint too. */
export function membersAtRuntime(subject: Node | Type, types: Types): readonly Type[] {
  return types
    .membersOf(subject)
    .flatMap((member) => (member.isIntersectionType() ? types.membersOf(types.constraintOf(member)) : member));
}

function hasPart(member: Type, types: Types, flags: readonly TypeFlag[]): boolean {
  return types.partsOf(member).some((part) => types.is(part, ...flags));
}
