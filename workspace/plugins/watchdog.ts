import { createContext, Script } from "node:vm";
import type { ProjectHost } from "../../analyzer/project-host.js";
import type { ActiveRule } from "../../analyzer/rule-set.js";
import type { Diagnostic } from "../result.js";

const LIMIT_SECONDS = 3;
/** The first question may have to wait for the type checker to load the project. */
const LIMIT_SECONDS_ACROSS_FILES = 60;

const watchdogs = new WeakMap<ProjectHost, Watchdog>();

/** Stops a plugin's rule that does not return, as one that is being written may not. */
export class Watchdog {
  readonly #host: ProjectHost;
  /** In seconds, by category. */
  readonly #limits = new Map<string, number>();
  readonly #stuck = new Set<string>();
  /** Only a script's timeout can interrupt code that never yields. */
  readonly #call = new Script("run()");
  readonly #context = createContext({ run: undefined });
  #wasTooStrict = false;

  private constructor(host: ProjectHost) {
    this.#host = host;
    host.guard = (category, run) => this.#guard(category, run);
  }

  /** The one that guards `host` from now on. */
  static of(host: ProjectHost): Watchdog {
    const watchdog = watchdogs.get(host) ?? new Watchdog(host);
    watchdogs.set(host, watchdog);
    return watchdog;
  }

  /** What `analyze` finds while `rules` are guarded, after one diagnostic for each rule that has been stopped. */
  async watch(rules: readonly ActiveRule[], analyze: () => Promise<readonly Diagnostic[]>): Promise<Diagnostic[]> {
    for (const { rule, category } of rules.filter(({ category }) => !this.#limits.has(category))) {
      this.#limits.set(category, rule.query.spansFiles ? LIMIT_SECONDS_ACROSS_FILES : LIMIT_SECONDS);
    }
    for (;;) {
      this.#wasTooStrict = false;
      const found = await analyze();
      if (!this.#wasTooStrict) return [...Array.from(this.#stuck, (category) => this.#describe(category)), ...found];
    }
  }

  #guard(category: string, run: () => void): void {
    const seconds = this.#limits.get(category);
    if (seconds === undefined) run();
    if (seconds === undefined || this.#stuck.has(category)) return;

    const requests = this.#host.spanningRequests;
    const hasReturned = this.#runFor(seconds, run);
    const spansFiles = this.#host.spanningRequests > requests;
    if (spansFiles) this.#limits.set(category, LIMIT_SECONDS_ACROSS_FILES);
    if (hasReturned) return;
    if (spansFiles && seconds < LIMIT_SECONDS_ACROSS_FILES) this.#wasTooStrict = true;
    else this.#stuck.add(category);
    // The type checker may have been interrupted in the middle of an answer.
    this.#host.reset();
  }

  #runFor(seconds: number, run: () => void): boolean {
    this.#context.run = run;
    try {
      this.#call.runInContext(this.#context, { timeout: seconds * 1000 });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
      throw error;
    } finally {
      this.#context.run = undefined;
    }
  }

  #describe(category: string): Diagnostic {
    return {
      category: "internalError/rule",
      severity: "error",
      message: `\`${category}\` was stopped after ${this.#limits.get(category)} seconds.`,
      help: "It stays off until its plugin or the configuration changes.",
    };
  }
}
