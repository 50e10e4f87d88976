import type { Finding } from "./finding.js";
import type { Range } from "./syntax.js";

const MAX_FRAMES = 6;

/** The finding for a rule that threw, placed at the node that it was looking at. */
export function ruleFailure(category: string, error: unknown, node: unknown): Finding {
  const { start = 0, end = 0 } = (node ?? {}) as Partial<Range>;
  const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  return {
    category: "internalError/rule",
    severity: "error",
    start,
    end,
    message: [`The rule ${category} threw ${cause}`, ...ownFrames(error)].join("\n"),
    why: "It did not finish this file, so findings of that rule may be missing. The other rules ran.",
    help: "Mend the rule, or turn it off until it is mended.",
  };
}

/** The stack frames above the engine's. */
function ownFrames(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  const engine = frames.findIndex((frame) => /RuleRunner\.|at #report/.test(frame));
  return frames.slice(0, engine === -1 ? MAX_FRAMES : Math.min(engine, MAX_FRAMES));
}
