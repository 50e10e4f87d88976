import type { Diagnostic } from "ecotone";
import type { NodeOf } from "ecotone/graphql";
import { findRepeats, type Repeat } from "../../shared/repeats.js";

type Name = NodeOf<"Name">;

/** The names that occur more than once. */
export function findRepeatedNames(names: readonly Name[]): Repeat<Name>[] {
  return findRepeats(names, ({ value }) => value);
}

/** Reports the first of several like names, and points at the others. `subject` says what they name. */
export function repeatedNameDiagnostic(subject: string, { first, later }: Repeat<Name>, why: string): Diagnostic {
  return {
    at: first,
    message: `The ${subject} \`${first.value}\` is repeated.`,
    why,
    details: later.map((at) => ({ at, message: "It appears again here." })),
    help: "Remove or rename the repeats.",
  };
}
