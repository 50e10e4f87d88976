import type * as Inspector from "node:inspector";
import { type Context, createContext, Script } from "node:vm";
import { lazyPackage } from "../../../analyzer/lazy-package.js";
import { asEngine } from "./scope.js";

export interface TimedJob {
  /** Zero is no limit. */
  readonly seconds: number;
  work(): void;
}

/** Each timer is a thread, which takes as long to start as ten rules take on a file. Jobs that begin this soon share one. */
const SHARED_MILLISECONDS = 100;
const MAX_MILLISECONDS = 2 ** 31 - 1;

const inspector = lazyPackage<typeof Inspector>("node:inspector");
/** Only a script's timeout can interrupt code that never yields. */
let caller: { readonly script: Script; readonly context: Context } | undefined;

/** Takes jobs off `queue` and does them, until one has to be interrupted. That one is returned. */
export function workOff<Job extends TimedJob>(queue: Job[]): Job | undefined {
  for (let job = queue[0]; job; job = queue[0]) {
    const { seconds } = job;
    const doSome = (): void => {
      const deadline = performance.now() + SHARED_MILLISECONDS;
      do {
        job = queue.shift();
        job?.work();
      } while (queue[0]?.seconds === seconds && performance.now() < deadline);
    };
    // An interruption skips every `finally`, so the scope that is restored has to be entered out here.
    if (!asEngine(() => runWithin(seconds, doSome))) return job;
  }
  return undefined;
}

/** Whether `work` returned in time. There is no limit under a debugger, which may hold it at a breakpoint. */
function runWithin(seconds: number, work: () => void): boolean {
  if (seconds === 0 || (process.features.inspector && inspector().url())) {
    work();
    return true;
  }
  caller ??= { script: new Script("work()"), context: createContext({ work }) };
  caller.context.work = work;
  try {
    const timeout = Math.min(Math.ceil(seconds * 1000) + SHARED_MILLISECONDS, MAX_MILLISECONDS);
    caller.script.runInContext(caller.context, { timeout });
    return true;
  } catch (error) {
    if (Object(error).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    caller.context.work = undefined;
  }
}
