import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Each flag, and the last version of Node that is known to have it. V8 prints an error for a flag that it lacks. */
const FLAGS = {
  // V8 sees a tree survive one collection, and would build all later trees in the old heap, where they die slowly.
  "--no-allocation-site-pretenuring": 25,
  "--semi-space-growth-factor=16": 25,
  // Optimizing keeps a second core busy, and much of it comes too late to pay back.
  "--max-inlined-bytecode-size-cumulative=150": 25,
  "--interrupt-budget=150000": 20,
  "--no-lazy-feedback-allocation": 20,
  "--expose-gc": Number.POSITIVE_INFINITY,
};

/** Analyzing this many characters fills most of the young heap. */
const CHARACTERS_PER_COLLECTION = 300_000;

let collect: ((options: { type: "minor" }) => void) | undefined;
let charactersSinceCollection = 0;

/** Sets V8 up for many short-lived trees. It affects the whole process, so only the command line may do it. */
export function tuneEngine(): void {
  if (collect || process.versions.bun) return;
  const version = Number.parseInt(process.versions.node, 10);
  for (const [flag, last] of Object.entries(FLAGS)) if (version <= last) setFlagsFromString(flag);
  collect = runInNewContext("globalThis.gc");
}

/** A collection between two files finds nothing alive, while one in the middle of a file has to copy its tree. */
export function makeRoomFor({ length }: string): void {
  if (charactersSinceCollection + length > CHARACTERS_PER_COLLECTION) {
    collect?.({ type: "minor" });
    charactersSinceCollection = 0;
  }
  charactersSinceCollection += length;
}
