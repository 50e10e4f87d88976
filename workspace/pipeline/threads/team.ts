import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Examination, Examiner } from "../examination.js";
import { type Assignment, claim, type Delivery, examineAhead, type Job, WORKER_ARGUMENT } from "./job.js";

/** The same stack as the main thread has, so that the same files count as nested too deeply. */
const LIMITS = { stackSizeMb: 8, maxYoungGenerationSizeMb: 48 };

/** This thread and some workers, each taking the next file that nobody has. A worker that fails only slows it down. */
export class Team {
  readonly #examiner: Examiner;
  readonly #job: Job;
  readonly #counter = new Int32Array(new SharedArrayBuffer(4));
  readonly #workers = new Map<Worker, MessagePort>();
  readonly #done = new Map<number, Delivery>();
  #nextIndex = 0;
  #running = 0;
  #wake: (() => void) | undefined;

  constructor(examiner: Examiner, job: Job, size: number, script: string) {
    this.#examiner = examiner;
    this.#job = job;
    for (let member = 1; member < size; member++) this.#hire(script);
  }

  /**
   * The next file in the job's order, or nothing if the caller is to examine it now. While a worker has it, this thread
   * examines later ones.
   */
  async next(): Promise<Examination | undefined> {
    const wanted = this.#nextIndex++;
    for (;;) {
      this.#collect();
      const delivery = this.#done.get(wanted);
      if (delivery && this.#done.delete(wanted)) {
        // Only this thread's notebook is kept, and checked for files that changed during the run.
        for (const answer of delivery.examination?.evidence?.answers ?? []) await this.#examiner.tracker.holds(answer);
        return delivery.examination;
      }

      const index = claim(this.#counter, this.#job) ?? (this.#running === 0 ? wanted : undefined);
      if (index === wanted) return undefined;
      if (index === undefined) {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      } else {
        this.#receive(await examineAhead(this.#examiner, this.#job, index));
      }
    }
  }

  dismiss(): void {
    for (const [worker, port] of this.#workers) {
      port.close();
      void worker.terminate();
    }
  }

  #hire(script: string): void {
    const { port1, port2: port } = new MessageChannel();
    const workerData: Assignment = { ...this.#job, workspace: this.#examiner.options, counter: this.#counter, port };
    let worker: Worker;
    try {
      worker = new Worker(script, {
        argv: [WORKER_ARGUMENT],
        workerData,
        transferList: [port],
        resourceLimits: LIMITS,
      });
    } catch {
      // A process whose address space is limited may have no room for another thread.
      port1.close();
      return;
    }
    this.#running++;
    this.#workers.set(worker, port1);
    port1.on("message", (delivery: Delivery) => this.#receive(delivery));
    worker.on("error", () => {});
    worker.on("exit", () => {
      this.#running--;
      this.#wake?.();
    });
  }

  /** This thread rarely lets the event loop turn, so it fetches the messages itself. */
  #collect(): void {
    for (const port of this.#workers.values()) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) this.#receive(next.message);
    }
  }

  #receive(delivery: Delivery): void {
    for (const notice of delivery.notices ?? []) this.#examiner.host.notify(notice);
    this.#done.set(delivery.index, delivery);
    this.#wake?.();
  }
}
