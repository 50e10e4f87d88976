import { writeSync } from "node:fs";
import type { Finding } from "../../../analyzer/finding.js";
import { describeThrown } from "../../../analyzer/stack.js";

interface Stray {
  readonly message: string;
  readonly error: unknown;
  /** The file that the rule was looking at. */
  readonly origin: string | undefined;
}

/** Failures of plugin code that no caller sees: a rejected promise, a throw in a timer, an exit that was caught. */
export class Strays {
  /** One for each origin and first line, since a rule tends to fail alike on each node. */
  readonly #pending = new Map<string, Stray>();
  readonly #reported = new Set<string>();
  readonly #onFailure: (() => void) | undefined;

  constructor(onFailure?: () => void) {
    this.#onFailure = onFailure;
  }

  /** `culprit` starts the sentence. What nobody takes is printed when the process ends, and makes it fail. */
  add(culprit: string, error: unknown, origin?: string): void {
    const message = `${culprit} threw ${describeThrown(error)}`;
    if (this.#pending.size === 0) process.on("exit", this.#printLast);
    this.#pending.set(`${origin} ${firstLineOf(message)}`, { message, error, origin });
    this.#onFailure?.();
  }

  /** For an error that has reached a caller after all. */
  withdraw(error: unknown): void {
    this.#remove((stray) => stray.error === error);
  }

  /** Those of the wanted origins, unless `known` tells of them already. */
  take(isWanted: (origin: string | undefined) => boolean, known: readonly { readonly message: string }[]): Finding[] {
    const messages = this.#remove(({ origin }) => isWanted(origin)).map(({ message }) => message);
    for (const message of messages) this.#reported.add(firstLineOf(message));
    return messages
      .filter((message) => !known.some((each) => firstLineOf(each.message) === firstLineOf(message)))
      .map((message) => ({
        category: "internalError/rule",
        severity: "error",
        start: 0,
        end: 0,
        hasNoPlace: true,
        message,
        why: "This would have ended the run: it was an exit, or came from a promise or timer that nothing waits for.",
        help: "Rules are synchronous. Mend the rule, or turn it off until it is mended.",
      }));
  }

  #remove(isIt: (stray: Stray) => boolean): Stray[] {
    const removed = [...this.#pending].filter(([, stray]) => isIt(stray));
    for (const [key] of removed) this.#pending.delete(key);
    if (removed.length > 0 && this.#pending.size === 0) process.off("exit", this.#printLast);
    return removed.map(([, stray]) => stray);
  }

  readonly #printLast = (): void => {
    for (const { message } of this.#pending.values()) {
      // Showing a fix runs its rule once more.
      if (this.#reported.has(firstLineOf(message))) continue;
      this.#reported.add(firstLineOf(message));
      writeSync(2, `internalError/rule: ${message}\n`);
      process.exitCode = 1;
    }
  };
}

function firstLineOf(message: string): string {
  return message.split("\n", 1).join();
}
