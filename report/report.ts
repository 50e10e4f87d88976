import type { Severity } from "../analyzer/rule.js";
import {
  type Diagnostic,
  type FileResult,
  locateProblem,
  type Problem,
  type SeverityCounts,
} from "../workspace/index.js";
import type { ReportSettings } from "./settings.js";

/** The diagnostics of one file, or of none. */
export interface FileReport {
  /** Absolute. */
  readonly path?: string;
  /** Present when it cannot be read from `path`, or is not a source file. */
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

const SEVERITIES: readonly Severity[] = ["info", "warn", "error"];

/** What a run found, gathered for the reporters. It holds no text of a source file. */
export class Report {
  readonly settings: ReportSettings;
  readonly files: FileReport[] = [];
  readonly counts: Record<Severity, number> = { error: 0, warn: 0, info: 0 };
  readonly checkedPaths: string[] = [];
  readonly changedPaths: string[] = [];
  /** What is configured but has no effect. It is always shown, and never decides the exit code. */
  notices: readonly Problem[] = [];
  /** The formatters that were at work, in words. Only a verbose run has them. */
  readonly formatters = new Set<string>();
  skipped = 0;
  skippedFixes = 0;
  /** Findings that the baseline hides. */
  baselined = 0;
  /** In milliseconds. */
  duration = 0;
  readonly #started = performance.now();
  readonly #ignoredOptions = new Set<string>();
  /** How many diagnostics of each severity can end up being shown. The rest are only counted. */
  readonly #capacity: number;
  /** Those at or above `--diagnostic-level`. */
  readonly #severities: readonly Severity[];

  constructor(settings: ReportSettings) {
    this.settings = settings;
    this.#severities = SEVERITIES.slice(SEVERITIES.indexOf(settings.level));
    const isLimited = settings.destinations.every(({ reporter }) => reporter === "default" || reporter === "concise");
    this.#capacity = isLimited ? settings.limit : Number.POSITIVE_INFINITY;
  }

  get exitCode(): number {
    const { error, warn } = this.counts;
    return error > 0 || (warn > 0 && this.settings.failsOnWarnings) ? 1 : 0;
  }

  addResult(result: FileResult, text?: string): void {
    const { path, status, counts } = result;
    if (status === "checked") this.checkedPaths.push(path);
    if (status === "skipped") this.skipped++;
    if (result.isChanged) this.changedPaths.push(path);
    this.skippedFixes += result.skippedFixes ?? 0;
    this.baselined += result.baselined ?? 0;
    for (const option of result.ignoredOptions ?? []) this.#ignoredOptions.add(option);
    if (!counts || this.#mayShowAny(counts)) this.#add({ path, text, diagnostics: result.diagnostics });
    else for (const severity of this.#severities) this.counts[severity] += counts[severity];
  }

  addProblems(problems: readonly Problem[]): void {
    for (const problem of problems) this.#add(reportOf(problem));
  }

  finish(notices: readonly Problem[]): void {
    const options = [...this.#ignoredOptions].sort().map((option) => `\`${option}\``);
    const message = `The formatter cannot follow ${options.join(" or ")}, and formats as if it were not set.`;
    const all: Problem[] = [...notices];
    if (options.length > 0) all.push({ category: "deserialize", severity: "info", message });
    this.notices = all.filter(({ severity }) => this.#counts(severity));
    this.duration = performance.now() - this.#started;
  }

  #counts(severity: Severity): boolean {
    return this.#severities.includes(severity);
  }

  #mayShowAny(counts: SeverityCounts): boolean {
    return this.#severities.some((severity) => counts[severity] > 0 && this.counts[severity] < this.#capacity);
  }

  #add(file: FileReport): void {
    const kept = file.diagnostics.filter(
      ({ severity }) => this.#counts(severity) && ++this.counts[severity] <= this.#capacity,
    );
    // A message that quotes code can be a view of the whole source text, and would keep it alive.
    if (kept.length > 0) this.files.push({ ...file, diagnostics: structuredClone(kept) });
  }
}

export function reportOf(problem: Problem): FileReport {
  return { path: problem.path, text: problem.text, diagnostics: [locateProblem(problem)] };
}
