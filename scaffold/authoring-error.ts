/** A mistake in a rule project or in a command's arguments. Its message is all that the author needs to see. */
export class AuthoringError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
