import { LineIndex } from "../analyzer/lines.js";
import { renderFinding } from "../report/text/finding.js";
import { BOOLEAN, type Expectation, expectArgument, expectOptions, optional, TEXT } from "./arguments.js";
import type { Problem, RenderOptions } from "./types.js";

const DIAGNOSTICS: Expectation = [
  "an array of diagnostics",
  (value) => Array.isArray(value) && value.every(isDiagnostic),
];

/** The diagnostics of one file, as the command line prints them. */
export function renderDiagnostics(diagnostics: readonly Problem[], options: RenderOptions = {}): string {
  expectArgument("diagnostics", diagnostics, DIAGNOSTICS);
  expectOptions(options, { filePath: optional(TEXT), content: optional(TEXT), colors: optional(BOOLEAN) });
  const { filePath, content: text, colors } = options;
  const lines = text === undefined ? undefined : new LineIndex(text);
  return diagnostics
    .map((each) => `${renderFinding(each, { path: filePath ?? each.path, text, lines, colors })}\n`)
    .join("");
}

function isDiagnostic(value: unknown): boolean {
  const { category, message, severity } = Object(value);
  return typeof category === "string" && typeof message === "string" && ["info", "warn", "error"].includes(severity);
}
