/** The work that one rule or service did, without that of the services it asked. */
export interface ProfileEntry {
  readonly name: string;
  milliseconds: number;
  calls: number;
}

/** Adds up where a run's time goes. Work that is nested in other work counts only once, for the inner. */
export class Profiler {
  readonly #entries = new Map<string, ProfileEntry>();
  #nestedTime = 0;

  /** Slowest first. */
  get entries(): readonly ProfileEntry[] {
    return [...this.#entries.values()].sort((left, right) => right.milliseconds - left.milliseconds);
  }

  measure<Result>(name: string, work: () => Result, countCalls: (result: Result) => number = () => 1): Result {
    const entry = this.#entryFor(name);
    const outerNestedTime = this.#nestedTime;
    const start = performance.now();
    this.#nestedTime = 0;
    try {
      const result = work();
      entry.calls += countCalls(result);
      return result;
    } finally {
      const elapsed = performance.now() - start;
      entry.milliseconds += elapsed - this.#nestedTime;
      this.#nestedTime = outerNestedTime + elapsed;
    }
  }

  /** For work that another tool has timed. */
  add(name: string, milliseconds: number): void {
    const entry = this.#entryFor(name);
    entry.milliseconds += milliseconds;
    entry.calls++;
  }

  #entryFor(name: string): ProfileEntry {
    const entry = this.#entries.get(name) ?? { name, milliseconds: 0, calls: 0 };
    this.#entries.set(name, entry);
    return entry;
  }
}
