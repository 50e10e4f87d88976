import type { Node } from "ecotone/js";

/** Pairs each member with one before it in `members` that takes its place. A getter and a setter can share a name. */
export function overwrittenMembers<Member extends Node>(
  members: readonly Member[],
  nameOf: (member: Member) => string | undefined,
): { member: Member; other: Member }[] {
  const found: { member: Member; other: Member }[] = [];
  const readers = new Map<string, Member>();
  const writers = new Map<string, Member>();
  for (const member of members) {
    const name = nameOf(member);
    if (name === undefined) continue;
    const kind = "kind" in member ? member.kind : undefined;
    const other = (kind === "set" ? undefined : readers.get(name)) ?? (kind === "get" ? undefined : writers.get(name));
    if (other) {
      found.push({ member, other });
      continue;
    }
    if (kind !== "set") readers.set(name, member);
    if (kind !== "get") writers.set(name, member);
  }
  return found;
}
