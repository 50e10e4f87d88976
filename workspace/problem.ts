import type { Severity } from "../analyzer/rule.js";

/** Something to tell the user that no rule found: a wrong configuration, an unreadable file. */
export interface Problem {
  readonly category: string;
  readonly severity: Severity;
  readonly message: string;
  readonly help?: string;
  /** Absolute. */
  readonly path?: string;
  /** The text of the file at `path`, which `start` and `end` point into. */
  readonly text?: string;
  readonly start?: number;
  readonly end?: number;
}

/** The configuration cannot be used, so nothing can be linted with it. */
export class ConfigurationError extends Error {
  override readonly name = "ConfigurationError";
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(
      problems
        .map(({ path, message, help }) => [path && `${path}:`, message, help].filter(Boolean).join(" "))
        .join("\n"),
    );
    this.problems = problems;
  }
}

/** A command cannot do what it was asked. The message is all that the user needs to see, so it comes without a stack. */
export class UsageError extends Error {}
