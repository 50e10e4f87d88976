import type { Finding } from "./finding.js";
import { describeThrown } from "./stack.js";
import type { Range } from "./syntax.js";

/** The finding for a rule that threw, placed at the node that it was looking at. */
export function ruleFailure(category: string, error: unknown, node: unknown): Finding {
  const { start = 0, end = 0 } = (node ?? {}) as Partial<Range>;
  return {
    category: "internalError/rule",
    severity: "error",
    start,
    end,
    message: `The rule ${category} threw ${describeThrown(error)}`,
    why: "It did not finish this file, so findings of that rule may be missing. The other rules ran.",
    help: "Mend the rule, or turn it off until it is mended.",
  };
}
