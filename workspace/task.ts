import type { FixKind } from "../analyzer/rule.js";

/** What to do with each file. A step runs only where the file's configuration also enables it. */
export interface Task {
  readonly lint?: boolean;
  readonly assist?: boolean;
  readonly format?: boolean;
  /** Change the text: apply fixes up to this kind, then format. */
  readonly fix?: FixKind;
  /** Change the text: suppress every lint finding, with this reason. */
  readonly suppress?: string;
  /** Report pending assists as information rather than as errors. */
  readonly relaxAssists?: boolean;
  /** Pass over a file with syntax errors instead of reporting them. */
  readonly skipParseErrors?: boolean;
}

export const FORMAT_TASK: Task = { format: true, fix: "safe" };

/** Whether it only parses each text and runs rules on it, once. */
export function onlyAnalyzes(task: Task): boolean {
  return !task.format && !task.skipParseErrors && !changesText(task);
}

/** The same steps, as checks. */
export function withoutChanges(task: Task): Task {
  return { ...task, fix: undefined, suppress: undefined };
}

export function changesText({ fix, suppress }: Task): boolean {
  return fix !== undefined || suppress !== undefined;
}
