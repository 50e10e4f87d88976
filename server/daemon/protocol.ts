import { UsageError } from "../../workspace/index.js";

/** The JSON-RPC methods between a client and the daemon. `status` and `stop` must stay the same in every version. */
export const METHODS = {
  /** Request: nothing to `Status`. */
  status: "ecotone/status",
  /** Request: nothing to `null`. */
  stop: "ecotone/stop",
  /** Request: `Run` to its exit code. */
  run: "ecotone/run",
  /** Notification from the daemon: `Output`. Without chunks, it only shows that the work goes on. */
  output: "ecotone/output",
} as const;

export interface Status {
  readonly version: string;
  readonly build: string;
  readonly pid: number;
  readonly uptimeSeconds: number;
  /** Runs that are under way or waiting. */
  readonly runs: number;
  /** The working directories that are kept warm. */
  readonly directories: readonly string[];
}

/** A command, and all of the client's process that bears on it. */
export interface Run {
  /** Names the run in its `Output`. */
  readonly token: number;
  readonly cwd: string;
  readonly command: string;
  readonly flags: object;
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly isTerminal: Readonly<Record<StreamName, boolean>>;
  /** In Base64. */
  readonly stdin?: string | undefined;
}

export type StreamName = "stdout" | "stderr";
export type Chunk = readonly [stream: StreamName, base64: string];

export interface Output {
  readonly token: number;
  readonly chunks: readonly Chunk[];
}

/** From a runner's process to the daemon. */
export type RunnerMessage =
  | { readonly type: "output"; readonly chunks: readonly Chunk[] }
  /** `isSpent` asks for a new process for the next run. */
  | { readonly type: "done"; readonly exitCode: number; readonly isSpent: boolean }
  /** The run was not started, and needs a new process. */
  | { readonly type: "outdated" };

/** The daemon cannot be reached or cannot answer. */
export class DaemonError extends UsageError {}
