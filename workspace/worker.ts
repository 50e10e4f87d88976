import { Console } from "node:console";
import { workerData } from "node:worker_threads";
import { type Assignment, claim, type Delivery } from "./pipeline/threads/job.js";
import { tuneEngine } from "./pipeline/tuning.js";
import { Workspace } from "./workspace.js";

/** A worker's whole life: it opens the project for itself, and processes files until none is left. */
export async function serveBatch(): Promise<void> {
  globalThis.console = new Console(process.stderr);
  const { workspace: options, counter, port, ...job } = workerData as Assignment;
  const workspace = await Workspace.open(options);
  tuneEngine();
  try {
    for (let index = claim(counter, job); index !== undefined; index = claim(counter, job)) {
      const result = await workspace.processFile(job.paths[index] as string, job.task, job);
      port.postMessage({ index, result } satisfies Delivery);
    }
  } finally {
    workspace.close();
  }
}
