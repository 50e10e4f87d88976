import type { Diagnostic, Range } from "ecotone";

/** What every sorting assist says. `things` is a plural, such as "arguments". */
export function unsortedDiagnostic(at: Range, things: string): Diagnostic {
  return {
    at,
    message: `These ${things} are not sorted.`,
    why: "A fixed order makes each one easy to find, and gives a new one an obvious place.",
    help: "Sort them, taking care wherever the order has a meaning.",
  };
}
