import { fileURLToPath } from "node:url";

const MAX_FRAMES = 6;

/** What was thrown, and on the lines below it the stack frames above the engine's. */
export function describeThrown(error: unknown): string {
  const cause = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  const frames = framesOf(error);
  const engine = frames.findIndex((frame) => /RuleRunner\.|at #report/.test(frame));
  return [cause, ...frames.slice(0, engine === -1 ? MAX_FRAMES : Math.min(engine, MAX_FRAMES))].join("\n");
}

/** The lines of an error's stack, with paths where Node has URLs. */
export function framesOf(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  return frames.map((frame) => frame.replace(/file:\/\/\/\S+?(?=:\d+:\d+\)?$)/, (url) => fileURLToPath(url)));
}
