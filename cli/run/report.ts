import type { Severity } from "../../analyzer/rule.js";
import type { Problem } from "../../workspace/problem.js";
import { type Diagnostic, type FileResult, locateProblem } from "../../workspace/process/result.js";

/** The diagnostics of one file, or of none. */
export interface FileReport {
  /** Absolute. */
  readonly path?: string;
  /** Present when it cannot be read from `path`, or is not a source file. */
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ReportOptions {
  readonly command: string;
  readonly isWriting: boolean;
  /** The lowest severity that counts. */
  readonly level: Severity;
  /** How many diagnostics of each severity are worth keeping. The rest are only counted. */
  readonly capacity: number;
}

export const SEVERITY_RANK: Readonly<Record<Severity, number>> = { info: 0, warn: 1, error: 2 };

/** What a run found, gathered for the reporters. It holds no source text. */
export class Report {
  readonly options: ReportOptions;
  readonly files: FileReport[] = [];
  readonly counts: Record<Severity, number> = { error: 0, warn: 0, info: 0 };
  readonly checkedPaths: string[] = [];
  readonly changedPaths: string[] = [];
  skipped = 0;
  skippedFixes = 0;
  /** Findings that the baseline hides. */
  baselined = 0;
  /** In milliseconds. */
  duration = 0;

  constructor(options: ReportOptions) {
    this.options = options;
  }

  addResult({ path, status, diagnostics, isChanged, skippedFixes = 0 }: FileResult, text?: string): void {
    if (status === "checked") this.checkedPaths.push(path);
    if (status === "skipped") this.skipped++;
    if (isChanged) this.changedPaths.push(path);
    this.skippedFixes += skippedFixes;
    this.#add({ path, text, diagnostics });
  }

  addProblems(problems: readonly Problem[]): void {
    for (const problem of problems) {
      this.#add({ path: problem.path, text: problem.text, diagnostics: [locateProblem(problem)] });
    }
  }

  #add(file: FileReport): void {
    const { level, capacity } = this.options;
    const kept = file.diagnostics.filter(
      ({ severity }) => SEVERITY_RANK[severity] >= SEVERITY_RANK[level] && ++this.counts[severity] <= capacity,
    );
    // A message that quotes code can be a view of the whole source text, and would keep it alive.
    if (kept.length > 0) this.files.push({ ...file, diagnostics: structuredClone(kept) });
  }
}
