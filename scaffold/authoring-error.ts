import { UsageError } from "../workspace/index.js";

/** A mistake in a rule project or in a command's arguments. */
export class AuthoringError extends UsageError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
