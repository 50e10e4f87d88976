import { writeSync } from "node:fs";
import type { Finding } from "../../../analyzer/finding.js";
import { describeThrown } from "../../../analyzer/stack.js";

/** Failures of plugin code that no caller sees: a rejected promise, a throw in a timer, an exit that was caught. */
export class Strays {
  /** By their first line, since a rule tends to fail alike on each node. */
  readonly #pending = new Map<string, { readonly message: string; readonly error: unknown }>();
  readonly #reported = new Set<string>();
  readonly #onFailure: (() => void) | undefined;

  constructor(onFailure?: () => void) {
    this.#onFailure = onFailure;
  }

  /** `culprit` starts the sentence. What nobody takes is printed when the process ends, and makes it fail. */
  add(culprit: string, error: unknown): void {
    const message = `${culprit} threw ${describeThrown(error)}`;
    if (this.#pending.size === 0) process.on("exit", this.#printLast);
    this.#pending.set(firstLineOf(message), { message, error });
    this.#onFailure?.();
  }

  /** For an error that has reached a caller after all. */
  withdraw(error: unknown): void {
    for (const [line, stray] of this.#pending) if (stray.error === error) this.#pending.delete(line);
    if (this.#pending.size === 0) process.off("exit", this.#printLast);
  }

  /** Those that have come since the last call, unless `known` tells of them. */
  take(known: readonly { readonly message: string }[] = []): Finding[] {
    if (this.#pending.size === 0) return [];
    process.off("exit", this.#printLast);
    const told = new Set(known.map(({ message }) => firstLineOf(message)));
    const messages = [...this.#pending].flatMap(([line, { message }]) => (told.has(line) ? [] : message));
    for (const line of this.#pending.keys()) this.#reported.add(line);
    this.#pending.clear();
    return messages.map((message) => ({
      category: "internalError/rule",
      severity: "error",
      start: 0,
      end: 0,
      hasNoPlace: true,
      message,
      why: "This would have ended the run: it came from a promise or a timer that nothing waits for, or was an exit.",
      help: "Rules are synchronous. Mend the rule, or turn it off until it is mended.",
    }));
  }

  readonly #printLast = (): void => {
    for (const [line, { message }] of this.#pending) {
      // Showing a fix runs its rule once more.
      if (this.#reported.has(line)) continue;
      writeSync(2, `internalError/rule: ${message}\n`);
      process.exitCode = 1;
    }
  };
}

function firstLineOf(message: string): string {
  return message.split("\n", 1).join();
}
