import type { MessagePort } from "node:worker_threads";
import type { Host, Notice, SharedService, SharedValue } from "../../../analyzer/host.js";
import type { Task } from "../../task.js";
import type { Examination, Examiner } from "../examination.js";

/** The first argument of a script that was started as a worker. */
export const WORKER_ARGUMENT = "--serve-batch";

export interface Job {
  readonly paths: readonly string[];
  readonly task: Task;
  /** Whether results carry the evidence that a cache needs. */
  readonly isTracked: boolean;
  /** Whether a file may be examined ahead of its turn even though its rules look into other source files. */
  readonly maySpanFiles: boolean;
}

/** What a worker is started with. */
export interface Assignment extends Job {
  readonly workspace: object;
  readonly counter: Int32Array;
  readonly port: MessagePort;
}

export interface Delivery {
  readonly index: number;
  /** Missing for a file that has to wait for its turn. */
  readonly examination: Examination | undefined;
  /** What the services of a worker have had to say since its last delivery. */
  readonly notices?: readonly Notice[];
}

/** The index of the next file that no thread has taken. */
export function claim(counter: Int32Array, { paths }: Job): number | undefined {
  const index = Atomics.add(counter, 0, 1);
  return index < paths.length ? index : undefined;
}

/** Examines a file ahead of its turn, and gives that up if a rule reaches for what the job does not allow. */
export async function examineAhead(examiner: Examiner, job: Job, index: number): Promise<Delivery> {
  let isRefused = false;
  const admit = <Value extends SharedValue>(service: SharedService<Value>): SharedService<Value> => {
    if (job.maySpanFiles || !service.spansFiles) return service;
    isRefused = true;
    throw new Error(`Only the main thread has the service ${service.name}.`);
  };
  const restrict = (host: Host): Host => ({
    root: host.root,
    readFile: (path) => host.readFile(path),
    share: (service) => host.share(admit(service)),
    dependOn: (service, question) => host.dependOn(admit(service), question),
    notify: (notice) => host.notify(notice),
  });
  const { paths, task, isTracked } = job;
  const examination = await examiner.examineFile(paths[index] as string, task, { isTracked, restrict });
  return { index, examination: isRefused ? undefined : examination };
}
