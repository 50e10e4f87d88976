import type { Profiler } from "./profiler.js";

/**
 * The analyzer's only way out of the file that it lints. The host sees every question, so it knows what a result
 * depended on. Paths are absolute.
 */
export interface Host {
  /** The project's root directory. */
  readonly root: string;
  /** A file's text, or `undefined` when there is none. */
  readFile(path: string): string | undefined;
  /** Present while the run is being timed. */
  readonly profiler?: Profiler | undefined;
  /** Present where a rule that does not return has to be stopped. It decides whether, and for how long, `run` runs. */
  readonly guard?: ((category: string, run: () => void) => void) | undefined;
  /** The one value of `service` for the whole project, started on first use. */
  share<Value extends SharedValue>(service: SharedService<Value>): Value;
}

/** Something that knows about many files and outlives each of them, such as a type checker. */
export interface SharedService<Value extends SharedValue> {
  readonly name: string;
  /** Whether it reads other source files, which makes it slow to start and lets it see the fixes made to them. */
  readonly spansFiles?: boolean;
  start(host: SharedHost): Value;
}

export interface SharedValue {
  /** Called when the text of a file has changed. */
  update(path: string): void;
  /** Today's answer to a question that was given to `dependOn`, perhaps in an earlier run. */
  answer(question: string): string;
  stop?(): void;
}

export interface SharedHost extends Host {
  /** The texts that stand in for files on disk, for a service that reads the disk itself. */
  readonly unsaved: ReadonlyMap<string, string>;
  /** Says that results hold only while `answer(question)` stays the same. Files that are read need no such call. */
  dependOn(question: string): void;
}

/** One file, as it is handed to a parser. */
export interface Source {
  /** Absolute. */
  readonly path: string;
  /** Without a byte order mark. */
  readonly text: string;
  /** The configuration that applies to the file, with all layers merged. Each language reads its own section. */
  readonly configuration: object;
  readonly host: Host;
}
