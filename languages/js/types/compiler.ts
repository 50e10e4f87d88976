import { availableParallelism, totalmem } from "node:os";
import type * as TypeScript from "typescript/sync";
import type { SharedHost } from "../../../analyzer/host.js";
import { lazyPackage } from "../../../analyzer/lazy-package.js";
import { Pipe } from "./pipe.js";

export const typescript = lazyPackage<typeof TypeScript>("typescript/sync");

export interface Connection {
  readonly api: TypeScript.API;
  /** Present where the compiler can work on several requests at once. */
  readonly pipe: Pipe | undefined;
  release(cleanUp: () => void): void;
}

let running: (Omit<Connection, "release"> & { users: number }) | undefined;

/** A connection to the compiler's process, which all open projects share. It ends with the last `release`. */
export function connect(host: SharedHost): Connection {
  running ??= { ...start(process.cwd(), host.upcoming().length > 0), users: 0 };
  const connection = running;
  connection.users++;
  return {
    api: connection.api,
    pipe: connection.pipe,
    release(cleanUp) {
      let isInUse = --connection.users > 0;
      try {
        if (isInUse) cleanUp();
        else (connection.pipe ?? connection.api).close();
      } catch {
        // The process has died, and the next project needs a new one.
        isInUse = false;
      }
      if (!isInUse && running === connection) running = undefined;
    },
  };
}

function start(cwd: string, isForRun: boolean): Omit<Connection, "release"> {
  // The client would start the compiler, fail to get at its pipes, and leave it running.
  if (process.versions.bun) throw new Error("The type checker does not run under Bun. Run Ecotone with Node.");
  const pipe = Pipe.isAvailable ? new Pipe(cwd, { ...(isForRun && settingsForRun()), ...process.env }) : undefined;
  return { api: new (typescript().API)(pipe ? { transport: pipe } : { cwd }), pipe };
}

/** For Go's runtime. In a run over many files, speed is worth more memory than it is in an editor. */
function settingsForRun(): NodeJS.ProcessEnv {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return {
    GOGC: "300",
    GOMEMLIMIT: String(Math.floor(memory / 3)),
    // Without spare threads, a rule's question would wait for the work that is done ahead.
    GOMAXPROCS: String(availableParallelism() + 2),
  };
}
