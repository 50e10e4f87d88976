import { relative, resolve } from "node:path";
import { stampOf } from "../files/fingerprints.js";
import { type Manner, ModuleResolver } from "../module-resolver.js";
import { answerOf, type Probe, UNKNOWABLE } from "./probes.js";

/** One thing that plugin code has learnt from outside. `stamp` spares reading a file that is untouched. Plain data. */
export type Trace = readonly [probe: Probe, path: string, detail: string, answer: string, stamp: string];

/**
 * All that plugins have loaded, read and listed. It is not kept by rule or by file, since a plugin may remember what it
 * has read for one file and use it for the next.
 */
export class Footprint {
  /** The plugins' own modules, even those that failed to load. */
  readonly modules = new Set<string>();
  readonly resolver = new ModuleResolver();
  readonly #traces: Trace[] = [];
  readonly #indexes = new Map<string, number>();
  /** Itself and the footprints that it includes, with how many traces of each `takeNew` has given out. */
  readonly #parts = new Map<Footprint, number>([[this, 0]]);

  get traces(): Trace[] {
    return [...this.#parts.keys()].flatMap((part) => part.#traces);
  }

  /** Whether plugin code has done something whose outcome cannot be foreseen. */
  get isOpaque(): boolean {
    return this.traces.some(([, , , answer]) => answer === UNKNOWABLE);
  }

  /** Call it before the plugin gets its answer, so that a change in between cannot go unnoticed. */
  note(probe: Probe, path = "", detail = ""): void {
    if (this.#indexes.has(keyOf([probe, path, detail]))) return;
    const stamp = probe === "read" ? stampOf(path) : "";
    this.adopt([[probe, path, detail, answerOf(probe, path, detail, this.resolver), stamp]]);
  }

  noteResolution(specifier: string, directory: string, manner: Manner): void {
    this.note("resolve", directory, `${manner}\0${specifier}`);
  }

  /** Takes over the traces of another thread or run. Two answers to one question cannot both hold. */
  adopt(traces: readonly Trace[]): void {
    for (const trace of traces) {
      const key = keyOf(trace);
      const index = this.#indexes.get(key);
      if (index === undefined) this.#indexes.set(key, this.#traces.push(trace) - 1);
      else if (this.#traces[index]?.[3] !== trace[3]) this.note("opaque");
    }
  }

  /** From now on, all that `other` has and gains counts as part of this one. */
  include(other: Footprint): void {
    if (!this.#parts.has(other)) this.#parts.set(other, 0);
  }

  /** The traces that have come since the last call. */
  takeNew(): Trace[] {
    return [...this.#parts].flatMap(([part, taken]) => {
      this.#parts.set(part, part.#traces.length);
      return part.#traces.slice(taken);
    });
  }

  /** Whether `earlier` traces still hold, and include these. */
  isCoveredBy(earlier: readonly Trace[]): boolean {
    const unchecked = new Map(earlier.map((trace) => [keyOf(trace), trace]));
    const agrees = (trace: Trace): boolean => trace[3] !== UNKNOWABLE && unchecked.get(keyOf(trace))?.[3] === trace[3];
    if (!this.traces.every(agrees)) return false;
    for (const trace of this.traces) unchecked.delete(keyOf(trace));
    return allHold([...unchecked.values()]);
  }

  /**
   * Whether plugins that were loaded now would learn something else. What is opaque is left aside, and on request the
   * footprints that this one includes.
   */
  hasChanged({ skipsIncluded = false } = {}): boolean {
    return !allHold((skipsIncluded ? this.#traces : this.traces).filter(([, , , answer]) => answer !== UNKNOWABLE));
  }
}

export function allHold(traces: readonly Trace[]): boolean {
  const resolver = new ModuleResolver();
  return traces.every(([probe, path, detail, answer, stamp]) => {
    if (answer === UNKNOWABLE) return false;
    return (stamp !== "" && stamp === stampOf(path)) || answerOf(probe, path, detail, resolver) === answer;
  });
}

function keyOf([probe, path, detail]: readonly [Probe, string, string, ...unknown[]]): string {
  return `${probe}\0${path}\0${detail}`;
}

/** The form in which traces are stored, so that a project can move with its cache. */
export function relativeTo(root: string, traces: readonly Trace[]): Trace[] {
  return traces.map(([probe, path, ...rest]) => [probe, path && (relative(root, path) || "."), ...rest]);
}

export function startingFrom(root: string, traces: readonly Trace[]): Trace[] {
  return traces.map(([probe, path, ...rest]) => [probe, path && resolve(root, path), ...rest]);
}
