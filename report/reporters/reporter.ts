import type { Diagnostic } from "../../workspace/index.js";
import type { FileReport, Report } from "../report.js";
import { displayPath } from "../terminal.js";

/** Turns a finished run into text. */
export type Reporter = (report: Report, output: Output) => void | Promise<void>;

/** Where a reporter writes, and what it may ask for. */
export interface Output {
  /** To standard output, or the reporter's file. */
  write(text: string): void;
  /** To standard error, or the reporter's file. */
  writeDiagnostic(text: string): void;
  readonly colors: boolean;
  readonly verbose: boolean;
  /** How many diagnostics a person wants to read. Reporters for programs give them all. */
  readonly limit: number;
  /** The same file with its text, and each diagnostic with its fix. This analyzes the file again. */
  withFixes(file: FileReport): Promise<FileReport>;
}

export interface Entry extends Diagnostic {
  /** As it is shown. */
  readonly path: string | undefined;
}

export function entriesOf(files: readonly FileReport[]): Entry[] {
  return files.flatMap((file) => {
    const path = file.path && displayPath(file.path);
    return file.diagnostics.map((diagnostic) => ({ ...diagnostic, path }));
  });
}

/** The names that most formats give to severities. */
export const SEVERITY_NAMES = { error: "error", warn: "warning", info: "info" } as const;
