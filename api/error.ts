import type { Problem } from "./types.js";

/** Why an `EcotoneError` was thrown. */
export type ErrorCode = "INVALID_ARGUMENT" | "INVALID_CONFIGURATION" | "CLOSED";

/** What the API throws. A fault in the code that is linted is a diagnostic, never an error. */
export class EcotoneError extends Error {
  override readonly name = "EcotoneError";
  readonly code: ErrorCode;
  /** For `INVALID_CONFIGURATION`, each mistake with its place. */
  readonly problems: readonly Problem[];

  constructor(code: ErrorCode, message: string, problems: readonly Problem[] = []) {
    super(message);
    this.code = code;
    this.problems = problems;
  }
}
