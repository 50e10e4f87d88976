import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { createMessageConnection, type MessageConnection, ResponseError } from "vscode-jsonrpc/node";
import { BUILD, causeOf, tryReadText } from "../../workspace/index.js";
import { type Address, endpointOf } from "./address.js";
import { type Chunk, DaemonError, METHODS, type Output, type Run, type Status } from "./protocol.js";

const PATIENCE_MILLISECONDS = 15_000;
const RETRY_MILLISECONDS = 20;

/** A connection to the daemon. No request waits for longer than its patience without a sign of life. */
export class DaemonClient {
  readonly #address: Address;
  readonly #socket: Socket;
  readonly #patience: number;
  readonly #connection: MessageConnection;
  readonly #listeners = new Map<number, (chunk: Chunk) => void>();
  #lastToken = 0;
  #isSilent = false;

  private constructor(address: Address, socket: Socket, patience: number) {
    this.#address = address;
    this.#socket = socket;
    this.#patience = patience;
    this.#connection = createMessageConnection(socket, socket);
    this.#connection.onNotification(METHODS.output, ({ token, chunks }: Output) => {
      for (const chunk of chunks) this.#listeners.get(token)?.(chunk);
    });
    // Disposing rejects the open requests. What has arrived is first given a moment to be handled.
    socket.on("close", () => setTimeout(() => this.#connection.dispose(), RETRY_MILLISECONDS));
    socket.on("timeout", () => {
      this.#isSilent = true;
      socket.destroy();
    });
    this.#connection.listen();
  }

  /** `undefined` when no daemon runs. */
  static async connect(address: Address, patience = PATIENCE_MILLISECONDS): Promise<DaemonClient | undefined> {
    const socket = await openSocket(address);
    return socket && new DaemonClient(address, socket, patience);
  }

  /** Connects to a daemon of this very build. If need be, it stops another one and runs Node with `nodeArguments`. */
  static async ensure(
    address: Address,
    nodeArguments: readonly string[],
  ): Promise<{ client: DaemonClient; isNew: boolean }> {
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    let launched: { hasFailed: boolean } | undefined;
    while (Date.now() < deadline && !launched?.hasFailed) {
      const client = await DaemonClient.connect(address);
      if (client && (await client.#isOursOrStops())) return { client, isNew: launched !== undefined };
      if (client) launched = undefined;
      else launched ??= launch(address, nodeArguments);
      await sleep(RETRY_MILLISECONDS);
    }
    throw new DaemonError(`The daemon did not start. Its log is ${address.log}.`);
  }

  status(): Promise<Status> {
    return this.#request(METHODS.status);
  }

  async stop(): Promise<void> {
    await this.#request(METHODS.stop);
  }

  /** Resolves with the exit code. */
  async run(run: Omit<Run, "token">, onOutput: (chunk: Chunk) => void): Promise<number> {
    const token = ++this.#lastToken;
    this.#listeners.set(token, onOutput);
    return this.#request<number>(METHODS.run, { ...run, token }).finally(() => this.#listeners.delete(token));
  }

  close(): void {
    this.#connection.dispose();
    this.#socket.destroy();
  }

  async #isOursOrStops(): Promise<boolean> {
    try {
      if ((await this.status()).build === BUILD) return true;
      await this.stop();
    } catch (error) {
      // One that was just leaving is as good as none.
      if (this.#isSilent) throw error;
    }
    this.close();
    return false;
  }

  async #request<Result>(method: string, ...parameters: [object] | []): Promise<Result> {
    this.#socket.setTimeout(this.#patience);
    try {
      return await this.#connection.sendRequest<Result>(method, ...parameters);
    } catch (error) {
      throw new DaemonError(this.#explain(error));
    } finally {
      if (this.#listeners.size <= parameters.length) this.#socket.setTimeout(0);
    }
  }

  #explain(error: unknown): string {
    const { log, pid } = this.#address;
    if (this.#isSilent) {
      const daemon = `The daemon (process ${tryReadText(pid) ?? "unknown"})`;
      return `${daemon} gave no sign of life for ${this.#patience / 1000} seconds. A rule may be stuck. Try again, or run without --use-server.`;
    }
    if (error instanceof ResponseError && !this.#socket.destroyed)
      return `${error.message} The daemon's log is ${log}.`;
    return `The daemon ended before it answered. Run the command again to start a new one. Its log is ${log}.`;
  }
}

/** `undefined` when there is no socket, or only one that a dead daemon left behind. */
export function openSocket(address: Address): Promise<Socket | undefined> {
  const endpoint = endpointOf(address);
  if (endpoint === undefined) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const socket = connect({ path: endpoint }, () => resolve(socket));
    socket.on("error", (error: NodeJS.ErrnoException) => {
      if (["ENOENT", "ECONNREFUSED", "ECONNRESET", "ENOTSOCK"].includes(error.code ?? "")) resolve(undefined);
      else reject(new DaemonError(`The daemon at ${endpoint} cannot be reached: ${causeOf(error)}.`));
    });
  });
}

function launch({ directory, log }: Address, nodeArguments: readonly string[]): { hasFailed: boolean } {
  const state = { hasFailed: false };
  const output = openSync(log, "a", 0o600);
  const child = spawn(process.execPath, nodeArguments, {
    cwd: directory,
    env: { ...process.env, ECOTONE_DAEMON_DIR: directory },
    detached: true,
    windowsHide: true,
    stdio: ["ignore", output, output],
  });
  closeSync(output);
  // It ends with 0 when another client's daemon came first.
  for (const event of ["error", "exit"])
    child.on(event, (outcome) => Object.assign(state, { hasFailed: outcome !== 0 }));
  child.unref();
  return state;
}
