import { Console } from "node:console";
import { type Assignment, claim, type Delivery, examineAhead } from "./pipeline/threads/job.js";
import { tuneEngine } from "./pipeline/tuning.js";
import { Workspace, type WorkspaceOptions } from "./workspace.js";

/** A worker's whole life: it opens the project for itself, and examines files until none is left. */
export async function serveBatch(): Promise<void> {
  globalThis.console = new Console(process.stderr);
  const { workerData } = await import("node:worker_threads");
  const { workspace: options, counter, port, ...job } = workerData as Assignment;
  const workspace = await Workspace.open(options as WorkspaceOptions);
  tuneEngine();
  try {
    for (let index = claim(counter, job); index !== undefined; index = claim(counter, job)) {
      const delivery = await examineAhead(workspace, job, index);
      port.postMessage({ ...delivery, notices: [...workspace.host.notices.values()] } satisfies Delivery);
      workspace.host.notices.clear();
    }
  } finally {
    workspace.close();
  }
}
