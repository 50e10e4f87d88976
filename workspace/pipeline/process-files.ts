import type { FileSettings } from "../configuration/project.js";
import { rewriteText } from "../files/write.js";
import type { ResultCache } from "../incremental/result-cache.js";
import type { FileResult } from "../result.js";
import { changesText, onlyAnalyzes, type Task, withoutChanges } from "../task.js";
import type { BiomePartner, OwnPass } from "./biome/partner.js";
import type { Examination, Examiner } from "./examination.js";
import { describeWriteError } from "./file-errors.js";
import { stepsFor } from "./steps.js";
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

/** The result of each file. However the work is shared out, they are yielded in the order of `paths`. */
export async function* processFiles(
  examiner: Examiner & { partner(): Promise<BiomePartner> },
  paths: readonly string[],
  task: Task,
  options: BatchOptions,
): AsyncGenerator<FileResult> {
  const { cache } = options;
  examiner.host.run = [...paths];
  const pending = new Map<string, FileSettings>();
  for (const path of paths) {
    const settings = await examiner.project.settingsFor(path);
    if (!(cache && (await cache.has(path, settings)))) pending.set(path, settings);
  }

  const own: OwnPass = (some, each) =>
    examineAndWrite(examiner, new Map(some.map((path) => [path, pending.get(path) as FileSettings])), each, options);
  const needsBiome = [...pending].some(([path, settings]) => settings.biome && stepsFor(path, settings, task)?.biome);
  const fresh = needsBiome
    ? (await examiner.partner()).processFiles(pending, task, own, cache !== undefined)
    : examineAndWrite(examiner, pending, task, options);
  try {
    for (const path of paths) {
      const settings = pending.get(path);
      const result: FileResult = settings ? (await fresh.next()).value : (cache as ResultCache).resultOf(path);
      if (settings) cache?.add(result, settings);
      yield result;
    }
  } finally {
    await fresh.return(undefined);
  }
}

/** Ecotone's own part. Threads may examine ahead, and this one writes the files in their order. */
async function* examineAndWrite(
  examiner: Examiner,
  files: ReadonlyMap<string, FileSettings>,
  task: Task,
  { cache, threads, script }: BatchOptions,
): AsyncGenerator<FileResult> {
  if (script && files.size > HANDFUL) tuneEngine();
  // Each thread would need a type checker of its own, and would see other files before or after their fixes by chance.
  const maySpanFiles = Boolean(threads) && !changesText(task);
  const job = { paths: [...files.keys()], task, isTracked: cache !== undefined, maySpanFiles };
  const onlyReads = !task.lint && !task.assist && [...files.values()].every(({ biome }) => biome);
  const count = script && !onlyReads ? chooseThreadCount(files, threads) : 1;
  const team =
    script && count > 1 ? new (await import("./threads/team.js")).Team(examiner, job, count, script) : undefined;
  const alone = team ? undefined : examineInTurn(examiner, job);
  if (alone && !changesText(task)) examiner.host.upcoming = job.paths;
  try {
    for (const path of job.paths) {
      const examination =
        (await team?.next()) ?? (await alone?.next())?.value ?? (await examiner.examineFile(path, task, job));
      yield await writeOut(examiner, examination, task);
    }
  } finally {
    examiner.host.upcoming = [];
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
    const unwritten = await examiner.examineFile(path, withoutChanges(task));
    const diagnostics = [describeWriteError(error), ...unwritten.diagnostics];
    return { ...unwritten, evidence, isChanged: false, diagnostics };
  }
}
