import type { DeclaredName } from "../edits/edit.js";
import type { FixableFinding } from "../finding.js";
import { firstIndexFrom, overlaps } from "../ranges.js";
import type { Range } from "../syntax.js";

/**
 * Drops each fix that edits the same text as an earlier one, or declares the same name where it does. Edits that merely
 * touch conflict too: each was mended against the text beside it.
 */
export function withoutConflicts(findings: readonly FixableFinding[], textLength: number): FixableFinding[] {
  const claimed = new Uint8Array(textLength + 1);
  const declared = new DeclaredNames();
  return findings.filter(({ fix: { edits, declares = [] } }) => {
    if (edits.some(({ start, end }) => claimed.subarray(start, end + 1).includes(1))) return false;
    if (declares.some((each) => declared.clashesWith(each))) return false;
    for (const { start, end } of edits) claimed.fill(1, start, end + 1);
    for (const each of declares) declared.add(each);
    return true;
  });
}

/** The scopes of each name, in source order. They lie apart, so only the closest before an offset can reach it. */
class DeclaredNames {
  readonly #scopes = new Map<string, Range[]>();

  clashesWith(declared: DeclaredName): boolean {
    const scopes = this.#scopes.get(declared.name) ?? [];
    const closest = scopes[firstIndexFrom(scopes, declared.end) - 1];
    return closest !== undefined && overlaps(closest, declared);
  }

  add(declared: DeclaredName): void {
    const scopes = this.#scopes.get(declared.name) ?? [];
    scopes.splice(firstIndexFrom(scopes, declared.start), 0, declared);
    this.#scopes.set(declared.name, scopes);
  }
}
