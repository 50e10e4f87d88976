import { createServer, type Socket } from "node:net";
import { isAbsolute } from "node:path";
import { createMessageConnection, ErrorCodes, ResponseError } from "vscode-jsonrpc/node";
import manifest from "../../package.json" with { type: "json" };
import { BUILD } from "../../workspace/index.js";
import type { Address } from "./address.js";
import { listen, vacate } from "./listen.js";
import { METHODS, type Output, type Run, type Status } from "./protocol.js";
import { Runner } from "./runner.js";

export interface DaemonOptions {
  readonly address: Address;
  readonly idleSeconds: number;
  /** What Node is given to start a runner's process. */
  readonly runnerArguments: readonly string[];
}

/** Each one holds results and perhaps a type checker. */
const MAX_IDLE_RUNNERS = 4;
const FAREWELL_MILLISECONDS = 50;

/** Gives this process over to clients. It only routes, so no rule can block or crash it. */
export async function serveDaemon({ address, idleSeconds, runnerArguments }: DaemonOptions): Promise<void> {
  /** By working directory, the least recently used first. */
  const runners = new Map<string, Runner>();
  const countRuns = (): number => [...runners.values()].reduce((total, { load }) => total + load, 0);
  const server = createServer(serveClient);
  if (!(await listen(server, address))) return;

  const idleTimer = setTimeout(() => (countRuns() > 0 ? idleTimer.refresh() : stop()), idleSeconds * 1000);
  for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, stop);
  process.on("exit", () => {
    for (const runner of runners.values()) runner.kill();
  });

  function stop(): null {
    vacate(address);
    setTimeout(() => process.exit(0), FAREWELL_MILLISECONDS);
    return null;
  }

  function runnerFor(cwd: string): Runner {
    const runner = runners.get(cwd) ?? new Runner(runnerArguments);
    runners.delete(cwd);
    const idle = [...runners].filter(([, { load }]) => load === 0);
    for (const [directory, each] of idle.slice(0, Math.max(0, idle.length - MAX_IDLE_RUNNERS + 1))) {
      each.kill();
      runners.delete(directory);
    }
    runners.set(cwd, runner);
    return runner;
  }

  function status(): Status {
    const { version } = manifest;
    const uptimeSeconds = Math.round(process.uptime());
    return {
      version,
      build: BUILD,
      pid: process.pid,
      uptimeSeconds,
      runs: countRuns(),
      directories: [...runners.keys()],
    };
  }

  function serveClient(socket: Socket): void {
    const connection = createMessageConnection(socket, socket);
    const departure = new AbortController();
    const notify = (output: Output): void => {
      if (!departure.signal.aborted) connection.sendNotification(METHODS.output, output).catch(() => socket.destroy());
    };
    connection.onError(() => socket.destroy());
    socket.on("close", () => {
      departure.abort();
      connection.dispose();
    });
    connection.onRequest(METHODS.status, status);
    connection.onRequest(METHODS.stop, stop);
    connection.onRequest(METHODS.run, async (run: Run) => {
      if (!isRun(run)) throw new ResponseError(ErrorCodes.InvalidParams, "The request does not describe a run.");
      try {
        return await runnerFor(run.cwd).run(run, departure.signal, (chunks) => notify({ token: run.token, chunks }));
      } catch (error) {
        throw new ResponseError(ErrorCodes.InternalError, (error as Error).message);
      } finally {
        idleTimer.refresh();
      }
    });
    connection.listen();
  }
}

function isRun(value: unknown): boolean {
  const { cwd, command, args, flags, env, isTerminal } = Object(value);
  const hasParts = [flags, env, isTerminal].every((part) => typeof part === "object" && part !== null);
  return hasParts && typeof cwd === "string" && isAbsolute(cwd) && typeof command === "string" && Array.isArray(args);
}
