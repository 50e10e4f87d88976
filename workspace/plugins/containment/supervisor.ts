import { setImmediate as nextTurn } from "node:timers/promises";
import { splitCategory } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import type { Guard, Host, Source } from "../../../analyzer/host.js";
import type { ActiveRule } from "../../../analyzer/rule-set.js";
import type { Configuration } from "../../../schema/configuration.js";
import { isBuiltinGroup } from "../../configuration/loading/plugins.js";
import { relativePath } from "../../files/paths.js";
import { WatchedBuiltins } from "../../footprint/builtins.js";
import { Footprint } from "../../footprint/footprint.js";
import { asEngine, asPlugin, type PluginScope } from "./scope.js";
import { Strays } from "./strays.js";
import { runWithin } from "./time-limit.js";

export interface SupervisorOptions {
  readonly footprint?: Footprint;
  readonly strays?: Strays;
  /** An editor has less time, and meets the same file with each keystroke. */
  readonly isInEditor?: boolean | undefined;
}

/** The first question about types may have to wait until the checker has loaded the project. */
const FACTOR_ACROSS_FILES = 6;
const IN_RUN = { seconds: 10, secondsAcrossFiles: 60, stops: 3, until: "for the rest of the run" };
const IN_EDITOR = {
  seconds: 3,
  secondsAcrossFiles: 60,
  stops: 1,
  until: "until its plugin or the configuration changes",
};
/** Starting a timer is costly, so the rules that begin within this time share one. */
const SHARED_MILLISECONDS = 100;

/** Runs plugins' rules so that none can end the process or hold it for ever. */
export class Supervisor implements Guard {
  readonly #footprint: Footprint;
  readonly #builtins: WatchedBuiltins;
  readonly #strays: Strays;
  readonly #patience: typeof IN_RUN;
  readonly #covered = new Map<string, boolean>();
  /** The rules that have asked about other files, whatever their query says. */
  readonly #spanning = new Set<string>();
  /** For each rule, the files in which it was stopped, and after how many seconds. */
  readonly #stops = new Map<string, Map<string, number>>();
  #resetServices: (() => void) | undefined;
  #running: string | undefined;
  /** Whether plugin code has run since the last `settle`. At first that is the code that loaded them. */
  #hasRun = true;

  constructor({ footprint = new Footprint(), strays = new Strays(), isInEditor }: SupervisorOptions = {}) {
    this.#footprint = footprint;
    this.#builtins = new WatchedBuiltins(footprint);
    this.#strays = strays;
    this.#patience = isInEditor ? IN_EDITOR : IN_RUN;
  }

  /**
   * `host`, for rules that run under this supervisor. A rule that is stopped may leave the type checker in the middle of
   * an answer, and then `resetServices` is called.
   */
  oversee(host: Host, resetServices?: () => void): Host {
    this.#resetServices = resetServices;
    return {
      root: host.root,
      profiler: host.profiler,
      guard: this,
      readFile: (path) => host.readFile(path),
      share: (service) => {
        if (service.spansFiles && this.#running) this.#spanning.add(this.#running);
        return asEngine(() => host.share(service));
      },
    };
  }

  /** What has failed behind the rules' backs, besides what is `known`. Ask after each text. */
  async settle(known: readonly { readonly message: string }[]): Promise<Finding[]> {
    // A rejection that nothing handles is known only once the event loop turns.
    if (this.#hasRun) await nextTurn();
    this.#hasRun = false;
    return this.#strays.take(known);
  }

  /** Lets the rules that were stopped run again. */
  pardon(): void {
    this.#stops.clear();
  }

  covers({ category }: ActiveRule): boolean {
    const isCovered = this.#covered.get(category) ?? !isBuiltinGroup(splitCategory(category).group ?? "");
    this.#covered.set(category, isCovered);
    return isCovered;
  }

  refusalOf({ category }: ActiveRule, { path, host }: Source): Finding | undefined {
    const stops = this.#stops.get(category);
    const isOff = stops !== undefined && stops.size >= this.#patience.stops;
    if (!stops || !(isOff || stops.has(path))) return undefined;
    const places = [...stops].filter(([each]) => each === path || !stops.has(path));
    const names = places.map(([each]) => relativePath(host.root, each)).join(", ");
    return {
      category: "internalError/rule",
      severity: "error",
      start: 0,
      end: 0,
      hasNoPlace: true,
      message: `\`${category}\` was stopped after ${places[0]?.[1]} seconds in ${names}.`,
      why: `Its findings in this file are missing${isOff ? `, and it stays off ${this.#patience.until}` : ""}. The other rules ran.`,
      help: "Look for an endless loop. If the rule is only slow, raise `linter.ruleTimeout`.",
    };
  }

  run(rules: readonly ActiveRule[], source: Source, runRule: (rule: ActiveRule) => void): boolean {
    this.#hasRun = true;
    for (let next = 0; next < rules.length; ) {
      const seconds = this.#limitOf(rules[next] as ActiveRule, source);
      const runSome = (): void => {
        const deadline = performance.now() + SHARED_MILLISECONDS;
        do {
          const active = rules[next] as ActiveRule;
          this.#running = active.category;
          asPlugin(this.#scopeOf(active), () => runRule(active));
        } while (
          ++next < rules.length &&
          performance.now() < deadline &&
          this.#limitOf(rules[next] as ActiveRule, source) === seconds
        );
      };
      // An interruption skips every `finally`, so the scope that is restored has to be entered out here.
      const hasReturned = asEngine(() => runWithin(seconds && seconds * 1000 + SHARED_MILLISECONDS, runSome));
      this.#running = undefined;
      if (!hasReturned) {
        this.#noteInterruption(rules[Math.min(next, rules.length - 1)] as ActiveRule, source, seconds);
        return false;
      }
    }
    return true;
  }

  #noteInterruption(active: ActiveRule, source: Source, seconds: number): void {
    const { category } = active;
    if (this.#spansFiles(active)) this.#resetServices?.();
    // A rule that has only now turned out to ask about other files gets the longer time first.
    if (this.#limitOf(active, source) > seconds) return;
    this.#stops.set(category, new Map(this.#stops.get(category)).set(source.path, seconds));
  }

  #scopeOf({ category }: ActiveRule): PluginScope {
    const fail = (error: unknown): void => this.#strays.add(`The rule ${category}`, error);
    return { footprint: this.#footprint, builtins: this.#builtins, fail };
  }

  /** In seconds. Zero is no limit. */
  #limitOf(active: ActiveRule, { configuration }: Source): number {
    const configured = (configuration as Configuration).linter?.ruleTimeout;
    if (!this.#spansFiles(active)) return configured ?? this.#patience.seconds;
    return configured === undefined ? this.#patience.secondsAcrossFiles : configured * FACTOR_ACROSS_FILES;
  }

  #spansFiles({ rule, category }: ActiveRule): boolean {
    return rule.query.spansFiles === true || this.#spanning.has(category);
  }
}
