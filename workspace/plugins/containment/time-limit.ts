import type * as Inspector from "node:inspector";
import { type Context, createContext, Script } from "node:vm";
import { lazyPackage } from "../../../analyzer/lazy-package.js";

const inspector = lazyPackage<typeof Inspector>("node:inspector");
const MAX_MILLISECONDS = 2 ** 31 - 1;

/** Only a script's timeout can interrupt code that never yields. */
let caller: { readonly script: Script; readonly context: Context } | undefined;

/** Whether `work` returned in time. There is no limit for zero, nor under a debugger, which may hold it at a breakpoint. */
export function runWithin(milliseconds: number, work: () => void): boolean {
  if (milliseconds === 0 || (process.features.inspector && inspector().url())) {
    work();
    return true;
  }
  caller ??= { script: new Script("work()"), context: createContext({ work }) };
  caller.context.work = work;
  try {
    caller.script.runInContext(caller.context, { timeout: Math.min(Math.ceil(milliseconds), MAX_MILLISECONDS) });
    return true;
  } catch (error) {
    if (Object(error).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  } finally {
    caller.context.work = undefined;
  }
}
