import type { Host } from "../../analyzer/host.js";
import type { ProjectHost } from "../../analyzer/project-host.js";
import type { Project } from "../configuration/project.js";
import type { DecodedText } from "../files/decode.js";
import type { Tracker } from "../incremental/tracker.js";
import type { FileResult, TextResult } from "../result.js";
import type { Task } from "../task.js";

/** What the loop over files needs of a workspace. */
export interface Examiner {
  readonly project: Project;
  readonly host: ProjectHost;
  /** Plain data, from which another thread can open the same workspace. */
  readonly options: object;
  /** Whether plugins' rules may run, which goes faster for several files at once. */
  readonly hasGuardedRules: boolean;
  readonly tracker: Tracker;
  readonly beforeEachText: (() => Promise<void> | undefined) | undefined;
  /** The result without the findings that the baseline records. */
  hideKnown<Result extends TextResult>(path: string, text: string, result: Result): Result;
  examineFile(path: string, task: Task, options?: ExamineOptions): Promise<Examination>;
}

export interface ExamineOptions {
  /** Whether the result carries the evidence that a cache needs. */
  readonly isTracked?: boolean;
  /** Gives the host that the rules see. */
  readonly restrict?: (host: Host) => Host;
}

/** A file's result before anything is written. Plain data. */
export interface Examination extends FileResult {
  readonly rewrite?: { readonly original: DecodedText; readonly output: string };
}
