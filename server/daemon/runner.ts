import { type ChildProcess, spawn } from "node:child_process";
import type { Chunk, Run, RunnerMessage } from "./protocol.js";

interface Job {
  readonly run: Run;
  report(chunks: readonly Chunk[]): void;
  finish(outcome: number | Error): void;
}

/** The process that keeps one working directory warm, and the runs that wait for it. */
export class Runner {
  readonly #nodeArguments: readonly string[];
  /** The first is under way. */
  readonly #jobs: Job[] = [];
  #child: ChildProcess | undefined;

  constructor(nodeArguments: readonly string[]) {
    this.#nodeArguments = nodeArguments;
  }

  get load(): number {
    return this.#jobs.length;
  }

  /** Resolves with the exit code. When `departure` aborts, the run ends as an interrupted command would. */
  run(run: Run, departure: AbortSignal, report: Job["report"]): Promise<number> {
    return new Promise((resolve, reject) => {
      const abandon = (): void => {
        if (this.#jobs[0] === job) this.kill();
        this.#end(job, new Error("The client has gone."));
      };
      const job: Job = {
        run,
        report,
        finish(outcome) {
          departure.removeEventListener("abort", abandon);
          if (typeof outcome === "number") resolve(outcome);
          else reject(outcome);
        },
      };
      departure.addEventListener("abort", abandon);
      if (this.#jobs.push(job) === 1) this.#startFirst();
    });
  }

  /** A process that is stuck in a rule handles no gentler signal. */
  kill(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  #startFirst(): void {
    const [job] = this.#jobs;
    if (!job) return;
    this.#child ??= this.#spawn(job.run);
    // A failure to send means that the process has ended, which is reported then.
    this.#child.send?.(job.run, () => undefined);
  }

  #spawn({ env }: Run): ChildProcess {
    const child = spawn(process.execPath, this.#nodeArguments, {
      env,
      windowsHide: true,
      stdio: ["ignore", "inherit", "inherit", "ipc"],
    });
    const fail = (cause: string): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      const [job] = this.#jobs;
      if (job) this.#end(job, new Error(`The process that did the work ended with ${cause}. Run the command again.`));
    };
    child.on("message", (message: RunnerMessage) => this.#child === child && this.#receive(message));
    child.on("error", (error) => fail(error.message));
    child.on("exit", (code, signal) => fail(signal ?? `code ${code}`));
    return child;
  }

  #receive(message: RunnerMessage): void {
    const [job, ...waiting] = this.#jobs;
    if (!job) return;
    for (const other of waiting) other.report([]);
    if (message.type === "output") job.report(message.chunks);
    if (message.type === "outdated" || (message.type === "done" && message.isSpent)) this.kill();
    if (message.type === "outdated") this.#startFirst();
    if (message.type === "done") this.#end(job, message.exitCode);
  }

  #end(job: Job, outcome: number | Error): void {
    const index = this.#jobs.indexOf(job);
    this.#jobs.splice(index, 1);
    job.finish(outcome);
    if (index === 0) this.#startFirst();
  }
}
