import type { MessagePort } from "node:worker_threads";
import type { FileResult } from "../../result.js";
import type { Task } from "../../task.js";
import type { WorkspaceOptions } from "../../workspace.js";

/** The first argument of a script that was started as a worker. */
export const WORKER_ARGUMENT = "--serve-batch";

export interface Job {
  readonly paths: readonly string[];
  readonly task: Task;
  /** Whether results carry the evidence that a cache needs. */
  readonly isTracked: boolean;
}

/** What a worker is started with. */
export interface Assignment extends Job {
  readonly workspace: WorkspaceOptions;
  readonly counter: Int32Array;
  readonly port: MessagePort;
}

export interface Delivery {
  readonly index: number;
  readonly result: FileResult;
}

/** The index of the next file that no thread has taken. */
export function claim(counter: Int32Array, { paths }: Job): number | undefined {
  const index = Atomics.add(counter, 0, 1);
  return index < paths.length ? index : undefined;
}
