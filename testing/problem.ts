/** Something wrong with a rule, its docs or its specs. */
export interface Problem {
  readonly path: string;
  readonly line?: number;
  readonly message: string;
  /** The rendered diagnostics or the diff that show it. */
  readonly evidence?: string;
}

/** A problem whose place the caller knows. */
export type Fault = Pick<Problem, "message" | "evidence">;

export function describeProblem(
  { path, line, message, evidence }: Problem,
  showPath: (path: string) => string,
): string {
  const heading = `${showPath(path)}${line === undefined ? "" : `:${line}`}: ${message}`;
  return evidence ? `${heading}\n\n${evidence.trimEnd().replace(/^(?=.)/gm, "    ")}\n` : heading;
}
