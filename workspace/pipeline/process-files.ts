import type { FileSettings } from "../configuration/project.js";
import { rewriteText } from "../files/write.js";
import type { ResultCache } from "../incremental/result-cache.js";
import type { FileResult } from "../result.js";
import { changesText, onlyAnalyzes, type Task } from "../task.js";
import type { Examination, Examiner } from "./examination.js";
import { describeWriteError } from "./file-errors.js";
import type { Job } from "./threads/job.js";
import { chooseThreadCount } from "./threads/thread-count.js";
import { tuneEngine } from "./tuning.js";

export interface BatchOptions {
  readonly cache?: ResultCache | undefined;
  /** By default, as many as pay. */
  readonly threads?: number | undefined;
  /**
   * The script that owns this process, and that calls `serveBatch` when it is started as a worker. Without one, the
   * process is someone else's: it gets no threads, and its engine is not tuned.
   */
  readonly script?: string | undefined;
}

const HANDFUL = 8;
const GROUP_SIZE = 32;

/** The result of each file. However the work is shared out, files are written and yielded in the order of `paths`. */
export async function* processFiles(
  examiner: Examiner,
  paths: readonly string[],
  task: Task,
  { cache, threads, script }: BatchOptions,
): AsyncGenerator<FileResult> {
  const pending = new Map<string, FileSettings>();
  for (const path of paths) {
    const settings = await examiner.project.settingsFor(path);
    if (!cache?.has(path, settings)) pending.set(path, settings);
  }

  if (script && pending.size > HANDFUL) tuneEngine();
  // Each thread would need a type checker of its own, and would see other files before or after their fixes by chance.
  const maySpanFiles = Boolean(threads) && !changesText(task);
  const job = { paths: [...pending.keys()], task, isTracked: cache !== undefined, maySpanFiles };
  const count = script ? chooseThreadCount(pending, threads) : 1;
  const team =
    script && count > 1 ? new (await import("./threads/team.js")).Team(examiner, job, count, script) : undefined;
  const alone = team ? undefined : examineInTurn(examiner, job);
  try {
    for (const path of paths) {
      const settings = pending.get(path);
      if (!settings) {
        yield (cache as ResultCache).resultOf(path);
        continue;
      }
      const examination =
        (await team?.next()) ?? (await alone?.next())?.value ?? (await examiner.examineFile(path, task, job));
      const result = await writeOut(examiner, examination, task);
      cache?.add(result, settings);
      yield result;
    }
  } finally {
    team?.dismiss();
  }
}

/** The job's files in order. Each is examined only when it is asked for, unless a group of them goes faster. */
async function* examineInTurn(examiner: Examiner, job: Job): AsyncGenerator<Examination, undefined> {
  for (let next = 0; next < job.paths.length; ) {
    const size = examiner.hasGuardedRules && onlyAnalyzes(job.task) ? GROUP_SIZE : 1;
    const group = job.paths.slice(next, next + size);
    next += size;
    yield* await Promise.all(group.map((path) => examiner.examineFile(path, job.task, job)));
  }
}

async function writeOut(examiner: Examiner, { rewrite, ...result }: Examination, task: Task): Promise<FileResult> {
  if (!rewrite) return result;
  const { path, evidence } = result;
  try {
    rewriteText(path, rewrite.original, rewrite.output);
    examiner.host.forget(path);
    return { ...result, isChanged: true };
  } catch (error) {
    const unwritten = await examiner.examineFile(path, { ...task, fix: undefined, suppress: undefined });
    const diagnostics = [describeWriteError(error), ...unwritten.diagnostics];
    return { ...unwritten, evidence, isChanged: false, diagnostics };
  }
}
