import { RefusedSourceError } from "../analyzer/syntax.js";
import { ConfigurationError, type Problem, UsageError } from "../workspace/index.js";
import { displayPath, hasColors } from "./terminal.js";
import { renderFinding } from "./text/finding.js";

/** Explains what stopped a command. */
export function printFailure(error: unknown): void {
  printProblems(problemsOf(error));
}

export function printProblems(problems: readonly Problem[]): void {
  const colors = hasColors(process.stderr);
  for (const problem of problems) {
    const path = problem.path && displayPath(problem.path);
    process.stderr.write(`${renderFinding(problem, { path, text: problem.text, colors })}\n`);
  }
}

function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof ConfigurationError) return error.problems;
  if (error instanceof UsageError || error instanceof RefusedSourceError)
    return [{ category: "usage", severity: "error", message: error.message }];
  if (!(error instanceof Error)) return [{ category: "internalError/panic", severity: "error", message: `${error}` }];
  if (error.name === "PluginError") return [{ category: "plugin", severity: "error", message: error.message }];
  if ("syscall" in error) return [{ category: "fs/io", severity: "error", message: error.message }];
  return [{ category: "internalError/panic", severity: "error", message: error.stack ?? error.message }];
}
