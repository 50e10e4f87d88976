import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // V8 sees a tree survive one collection, and would build all later trees in the old heap, where they die slowly.
  "--no-allocation-site-pretenuring",
  "--semi-space-growth-factor=16",
  // Inlining the parser's many small functions into each other keeps a core busy for longer than it ever pays back.
  "--max-inlined-bytecode-size-cumulative=150",
];

/** Sets V8 up for many short-lived trees. It affects the whole process, so only the command line may do it. */
export function tuneEngine(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
