import type { ChildProcess } from "node:child_process";
import { existsSync, readSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { APIRequest } from "typescript/proto";
import type { APIRequestGenerator } from "typescript/sync";
import type { SyncTransport } from "typescript/sync/transport";

interface Call {
  reply?: Buffer;
}

/** Node has no public way to a pipe's descriptor. The compiler's own client takes this one too. */
interface PipeHandle {
  readonly fd: number;
  setBlocking(isBlocking: boolean): void;
  readStop(): void;
  unref(): void;
}

const REPLY = /^\{"jsonrpc":"2\.0","id":(\d+),"(result|error)":/;

/**
 * Talks to the compiler's concurrent server, and blocks until it answers, as rules need. The compiler's own blocking
 * client has one request under way at a time, and so leaves either the checker or the rules idle.
 */
export class Pipe implements SyncTransport {
  /** Elsewhere, Node has no descriptor for a child's pipe. */
  static readonly isAvailable = process.platform !== "win32";
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #child: ChildProcess;
  readonly #input: number;
  readonly #output: number;
  readonly #underWay = new Map<number, Call>();
  /** By their method and payload. */
  readonly #anticipated = new Map<string, Call>();
  /** Stays set where a rule was stopped in the middle of a message, after which nothing can be trusted. */
  #isInMessage = false;
  #lastId = 0;
  #buffer = Buffer.allocUnsafe(1 << 18);
  #start = 0;
  #end = 0;

  constructor(cwd: string, env: NodeJS.ProcessEnv) {
    const executable = executablePath();
    const isCaseSensitive = !existsSync(executable.replace(/tsc$/, "TSC"));
    const args = ["--api", "--async", "--cwd", cwd, `--useCaseSensitiveFileNames=${isCaseSensitive}`];
    this.#child = process
      .getBuiltinModule("node:child_process")
      .spawn(executable, args, { env, stdio: ["pipe", "pipe", 2] });
    this.#child.on("error", () => {}).unref();
    if (this.#child.pid === undefined) throw new Error(`The type checker, ${executable}, did not start.`);
    this.#input = takeOver(this.#child.stdin);
    this.#output = takeOver(this.#child.stdout);
  }

  /** Sends a request now. The function that it returns waits for the result. */
  begin({ method, params }: APIRequest): () => unknown {
    const call = this.#send(method, JSON.stringify(params));
    return () => JSON.parse(this.#resultOf(call).toString());
  }

  /** Sends the first request of `steps` now. When the client makes that request, it gets the reply to this one. */
  anticipate(steps: APIRequestGenerator<unknown>): void {
    const first = steps.next();
    if (first.done) return;
    const { method, params } = first.value as APIRequest;
    const payload = JSON.stringify(params);
    if (!this.#anticipated.has(method + payload)) this.#anticipated.set(method + payload, this.#send(method, payload));
  }

  /** Drops the replies that nothing has claimed. */
  forget(method: APIRequest["method"]): void {
    for (const key of this.#anticipated.keys()) if (key.startsWith(`${method}{`)) this.#anticipated.delete(key);
  }

  requestSync(method: string, payload = "null"): string {
    // A snapshot must outlive the requests about it.
    if (method === "release") while (this.#underWay.size > 0) this.#receive();
    return this.#resultOf(this.#call(method, payload)).toString();
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const result = this.#resultOf(this.#call(method, Buffer.from(payload).toString()));
    // It is `{"data":"…"}` or `null`. A tree has megabytes, which are not worth parsing as JSON.
    const base64 = result.toString("latin1", result.indexOf(':"') + 2, result.length - 2);
    return result[0] === "{".charCodeAt(0) ? Buffer.from(base64, "base64") : new Uint8Array();
  }

  close(): void {
    this.#underWay.clear();
    this.#child.stdin?.destroy();
    this.#child.stdout?.destroy();
    this.#child.kill();
  }

  #call(method: string, payload: string): Call {
    const call = this.#anticipated.get(method + payload);
    return call && this.#anticipated.delete(method + payload) ? call : this.#send(method, payload);
  }

  #send(method: string, payload: string): Call {
    this.#beginMessage();
    const body = `{"jsonrpc":"2.0","id":${++this.#lastId},"method":"${method}","params":${payload}}`;
    const bytes = Buffer.from(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    for (let sent = 0; sent < bytes.length; ) sent += writeSync(this.#input, bytes, sent);
    const call: Call = {};
    this.#underWay.set(this.#lastId, call);
    this.#isInMessage = false;
    return call;
  }

  #resultOf(call: Call): Buffer {
    while (!call.reply) this.#receive();
    const [head = "", , kind] = REPLY.exec(call.reply.toString("latin1", 0, 64)) ?? [];
    const value = call.reply.subarray(head.length, -1);
    if (kind === "error") throw new Error(JSON.parse(value.toString()).message);
    return value;
  }

  #receive(): void {
    this.#beginMessage();
    const unread = (): Buffer => this.#buffer.subarray(this.#start, this.#end);
    while (!unread().includes("\r\n\r\n")) this.#read(64);
    const headLength = unread().indexOf("\r\n\r\n") + 4;
    const length = headLength + Number(/\d+/.exec(unread().toString("latin1", 0, headLength)));
    while (this.#end - this.#start < length) this.#read(length);
    const reply = Buffer.from(unread().subarray(headLength, length));
    this.#start += length;

    const id = Number(REPLY.exec(reply.toString("latin1", 0, 64))?.[1]);
    const call = this.#underWay.get(id);
    if (Number.isNaN(id)) throw new Error(`The type checker said: ${reply.toString("utf8", 0, 200)}`);
    if (call) call.reply = reply;
    this.#underWay.delete(id);
    this.#isInMessage = false;
  }

  #beginMessage(): void {
    if (this.#isInMessage || this.#child.stdin?.destroyed) throw new Error("The type checker has been stopped.");
    this.#isInMessage = true;
  }

  /** Reads more, with room for a message of this `length`. */
  #read(length: number): void {
    if (this.#start > 0 || length > this.#buffer.length) {
      const target = length > this.#buffer.length ? Buffer.allocUnsafe(length) : this.#buffer;
      this.#end = this.#buffer.copy(target, 0, this.#start, this.#end);
      this.#start = 0;
      this.#buffer = target;
    }
    const count = readSync(this.#output, this.#buffer, this.#end, this.#buffer.length - this.#end, null);
    if (count === 0) throw new Error("The type checker has stopped unexpectedly.");
    this.#end += count;
  }
}

/** The package has checks of its own for this, and does not export them. */
function executablePath(): string {
  const require = createRequire(import.meta.url);
  const { default: locate } = require(join(dirname(require.resolve("typescript/package.json")), "lib/getExePath.js"));
  const modules = ["fs", "module", "path", "url"].map((name) => [name, process.getBuiltinModule(name)]);
  return locate(Object.fromEntries(modules));
}

/** The descriptor of a child's pipe, made to block, and taken from the event loop, which would swallow replies. */
function takeOver(stream: unknown): number {
  const { _handle: handle } = stream as { _handle: PipeHandle };
  handle.setBlocking(true);
  handle.readStop();
  handle.unref();
  return handle.fd;
}
