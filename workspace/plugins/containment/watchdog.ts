import type { Finding } from "../../../analyzer/finding.js";
import type { Source } from "../../../analyzer/host.js";
import type { ActiveRule } from "../../../analyzer/rule-set.js";
import type { Configuration } from "../../../schema/configuration.js";
import { relativePath } from "../../files/paths.js";
import { type TimedJob, workOff } from "./time-limit.js";

interface Running {
  readonly active: ActiveRule;
  readonly source: Source;
  readonly since: number;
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
/** Under a shorter limit, a timer that spans whole files might interrupt Ecotone's own work on a large one. */
const MIN_SECONDS_FOR_FILES = 10;

/** Stops a rule that takes too long on a file, and remembers that it did. */
export class Watchdog {
  /** Called after an interruption that may have left the type checker in the middle of an answer. */
  resetServices: (() => void) | undefined;
  readonly #patience: typeof IN_RUN;
  /** The rules that have asked about other files, whatever their query says. */
  readonly #spanning = new Set<string>();
  /** For each rule, the files in which it was stopped, and after how many seconds. */
  readonly #stops = new Map<string, Map<string, number>>();
  readonly #files: TimedJob[] = [];
  #isTimingFiles = false;
  #running: Running | undefined;

  constructor(isInEditor = false) {
    this.#patience = isInEditor ? IN_EDITOR : IN_RUN;
  }

  /** Gives the rule that is running the longer time from now on. */
  noteQuestionAcrossFiles(): void {
    if (this.#running) this.#spanning.add(this.#running.active.category);
  }

  /** Lets the rules that were stopped run again. */
  pardon(): void {
    this.#stops.clear();
  }

  refusalOf({ category }: ActiveRule, { path, host }: Source): Finding | undefined {
    const stops = this.#stops.get(category);
    const isOff = stops !== undefined && stops.size >= this.#patience.stops;
    if (!stops || !(isOff || stops.has(path))) return undefined;
    const places = [...stops].filter(([each]) => each === path || !stops.has(path));
    const names = places.map(([each]) => relativePath(host.root, each)).join(", ");
    const outlook = isOff ? `, and it stays off ${this.#patience.until}` : "";
    return {
      category: "internalError/rule",
      severity: "error",
      start: 0,
      end: 0,
      hasNoPlace: true,
      message: `\`${category}\` was stopped after ${places[0]?.[1]} seconds in ${names}.`,
      why: `Its findings in this file are missing${outlook}. The other rules ran.`,
      help: "Look for an endless loop. If the rule is only slow, raise `linter.ruleTimeout`.",
    };
  }

  /** False when a rule was interrupted. */
  run(rules: readonly ActiveRule[], source: Source, runRule: (rule: ActiveRule) => void): boolean {
    const jobs = rules.map((active) => ({
      seconds: this.#isTimingFiles ? 0 : this.#limitOf(active, source),
      work: () => {
        this.#running = { active, source, since: performance.now() };
        runRule(active);
        this.#running = undefined;
      },
    }));
    const isInterrupted = workOff(jobs) !== undefined;
    if (isInterrupted) this.#noteInterruption();
    return !isInterrupted;
  }

  /**
   * Runs `analyze`, which parses a source and runs `rules` on it, under one timer with the others that are asked for in
   * this turn of the event loop. After an interruption it is run again, and then each rule is timed on its own.
   */
  async runWithOthers<Result>(rules: readonly ActiveRule[], source: Source, analyze: () => Result): Promise<Result> {
    const seconds = configuredLimitOf(source) ?? this.#patience.seconds;
    if (seconds < MIN_SECONDS_FOR_FILES || rules.some((active) => this.#spansFiles(active))) return analyze();
    return new Promise((resolve, reject) => {
      const work = (): void => {
        try {
          resolve(analyze());
        } catch (error) {
          reject(error);
        }
      };
      if (this.#files.push({ seconds, work }) === 1) setImmediate(() => this.#workOffFiles());
    });
  }

  #workOffFiles(): void {
    while (this.#files.length > 0) {
      this.#isTimingFiles = true;
      const interrupted = workOff(this.#files);
      this.#isTimingFiles = false;
      if (interrupted) this.#noteInterruption();
      interrupted?.work();
    }
  }

  #noteInterruption(): void {
    if (!this.#running) return;
    const { active, source, since } = this.#running;
    this.#running = undefined;
    if (this.#spansFiles(active)) this.resetServices?.();
    // It may have begun late under a shared timer, or only now have turned out to need the longer time.
    const seconds = this.#limitOf(active, source);
    if (performance.now() - since < seconds * 1000) return;
    this.#stops.set(active.category, new Map(this.#stops.get(active.category)).set(source.path, seconds));
  }

  #limitOf(active: ActiveRule, source: Source): number {
    const configured = configuredLimitOf(source);
    if (!this.#spansFiles(active)) return configured ?? this.#patience.seconds;
    return configured === undefined ? this.#patience.secondsAcrossFiles : configured * FACTOR_ACROSS_FILES;
  }

  #spansFiles({ rule, category }: ActiveRule): boolean {
    return rule.query.spansFiles === true || this.#spanning.has(category);
  }
}

function configuredLimitOf({ configuration }: Source): number | undefined {
  return (configuration as Configuration).linter?.ruleTimeout;
}
