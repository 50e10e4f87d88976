import { Console } from "node:console";
import { Readable } from "node:stream";
import { printFailure } from "../../report/problems.js";
import { ConfigurationError, tuneEngine } from "../../workspace/index.js";
import type { Chunk, Run, RunnerMessage } from "./protocol.js";
import { WarmProjects } from "./warm-projects.js";

const BEAT_MILLISECONDS = 100;

/** Gives this process over to the daemon. For each run it stands in for the client's process, so both print the same. */
export function serveRuns(execute: (run: Run, projects: WarmProjects) => Promise<number>): void {
  let chunks: Chunk[] = [];
  let nextBeat = 0;

  function flush(): Promise<void> {
    nextBeat = performance.now() + BEAT_MILLISECONDS;
    const message = { type: "output", chunks } as const;
    chunks = [];
    return send(message);
  }

  for (const name of ["stdout", "stderr"] as const) {
    process[name].write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
      chunks.push([name, Buffer.from(data).toString("base64")]);
      const done = rest.at(-1);
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
  }
  globalThis.console = new Console(process.stderr);
  tuneEngine();

  // Only progress counts as a sign of life: a timer would also tick for a run that never ends.
  const projects = new WarmProjects(() => (performance.now() < nextBeat ? undefined : flush()));
  process.on("disconnect", () => process.exit(0));
  process.on("message", async (run: Run) => {
    // Node never loads a changed library again, so only a new process is sure to run a plugin as it is now.
    if (projects.hasOutdatedPlugins()) return send({ type: "outdated" });
    let outcome = { exitCode: 1, isSpent: false };
    try {
      impersonate(run);
      outcome = { exitCode: await execute(run, projects), isSpent: false };
    } catch (error) {
      printFailure(error);
      outcome.isSpent = error instanceof ConfigurationError;
    }
    await flush();
    return send({ type: "done", ...outcome });
  });
}

function impersonate({ cwd, args, env, isTerminal, stdin = "" }: Run): void {
  process.chdir(cwd);
  process.argv.splice(2, Infinity, ...args);
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  process.stdout.isTTY = isTerminal.stdout;
  process.stderr.isTTY = isTerminal.stderr;
  Object.defineProperty(process, "stdin", { value: Readable.from([Buffer.from(stdin, "base64")]), configurable: true });
}

function send(message: RunnerMessage): Promise<void> {
  return new Promise((resolve) => process.send?.(message, undefined, undefined, () => resolve()));
}
