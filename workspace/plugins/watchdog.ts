import { createContext, Script } from "node:vm";
import { Profiler } from "../../analyzer/profiler.js";
import type { Content } from "../content.js";
import type { Diagnostic } from "../result.js";

const LIMIT_SECONDS = 3;
/** The first question may have to wait for the type checker to load the project. */
const LIMIT_SECONDS_ACROSS_FILES = 60;

/** Only a script's timeout can interrupt code that never yields. */
const CALL = new Script("work()");
const context = createContext({ work: undefined });

/** Stops a plugin's rule that does not return, as one that is being written may not. It wraps rules as a profiler does. */
export class Watchdog extends Profiler {
  readonly #limits = new Map<string, number>();
  readonly #stuck = new Set<string>();
  readonly #onInterrupt: () => void;

  private constructor(onInterrupt: () => void) {
    super();
    this.#onInterrupt = onInterrupt;
  }

  /** The workspace's watchdog, now also over the plugins' rules that run on this content. */
  static over({ workspace: { host, project }, settings }: Content): Watchdog {
    // The type checker may have been interrupted in the middle of an answer.
    const watchdog = host.profiler instanceof Watchdog ? host.profiler : new Watchdog(() => host.reset());
    host.profiler = watchdog;
    const own = new Set(project.plugins.flatMap(({ rules }) => rules));
    for (const { rule, category } of own.size > 0 ? (settings.all?.rules ?? []) : []) {
      if (!own.has(rule)) continue;
      watchdog.#limits.set(category, rule.query.spansFiles ? LIMIT_SECONDS_ACROSS_FILES : LIMIT_SECONDS);
    }
    return watchdog;
  }

  /** One for each rule that was stopped. */
  get diagnostics(): Diagnostic[] {
    return [...this.#stuck].map((category) => ({
      category: "internalError/rule",
      severity: "error",
      message: `\`${category}\` was stopped after ${this.#limits.get(category)} seconds.`,
      help: "It stays off until its plugin or the configuration changes.",
    }));
  }

  override measure<Result>(name: string, work: () => Result): Result {
    const seconds = this.#limits.get(name);
    if (seconds === undefined) return work();
    // What a rule's run returns is only counted.
    if (this.#stuck.has(name)) return 0 as Result;
    context.work = work;
    try {
      return CALL.runInContext(context, { timeout: seconds * 1000 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      this.#stuck.add(name);
      this.#onInterrupt();
      return 0 as Result;
    } finally {
      context.work = undefined;
    }
  }
}
