import type { FileSettings } from "../configuration/project.js";
import type { ResultCache } from "../incremental/result-cache.js";
import type { FileResult } from "../result.js";
import type { Task } from "../task.js";
import type { Workspace } from "../workspace.js";
import { chooseThreadCount } from "./threads/thread-count.js";

export interface BatchOptions {
  readonly cache?: ResultCache | undefined;
  /** By default, as many as pay. */
  readonly threads?: number | undefined;
  /** A script that calls `serveBatch` when it is started as a worker. Without one, there is only this thread. */
  readonly workerScript?: string | undefined;
  /** Called before the first file, when there is more than a handful that the cache lacks. */
  readonly beforeHeavyWork?: () => void;
}

const HANDFUL = 8;

/** The result of each file, in the order of `paths` however the work is shared out. */
export async function* processFiles(
  workspace: Workspace,
  paths: readonly string[],
  task: Task,
  { cache, threads, workerScript, beforeHeavyWork }: BatchOptions = {},
): AsyncGenerator<FileResult> {
  const pending = new Map<string, FileSettings>();
  for (const path of paths) {
    const settings = await workspace.project.settingsFor(path);
    if (!cache?.has(path, settings)) pending.set(path, settings);
  }

  if (pending.size > HANDFUL) beforeHeavyWork?.();
  const count = chooseThreadCount(pending, task, threads);
  const job = { paths: [...pending.keys()], task, isTracked: cache !== undefined };
  const team =
    count > 1 && workerScript
      ? new (await import("./threads/team.js")).Team(workspace, job, count, workerScript)
      : undefined;
  try {
    for (const path of paths) {
      const settings = pending.get(path);
      if (!settings) {
        yield (cache as ResultCache).resultOf(path);
        continue;
      }
      const result = await (team ? team.next() : workspace.processFile(path, task, job));
      cache?.add(result, settings);
      yield result;
    }
  } finally {
    team?.dismiss();
  }
}
