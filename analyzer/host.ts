import type { Finding } from "./finding.js";
import type { Profiler } from "./profiler.js";
import type { ActiveRule } from "./rule-set.js";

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
  /** Present where some rules are not trusted to return. */
  readonly guard?: Guard | undefined;
  /** The one value of `service` for the whole project, started on first use. */
  share<Value extends SharedValue>(service: SharedService<Value>): Value;
}

/** Decides whether, and for how long, the rules that it covers run. */
export interface Guard {
  covers(rule: ActiveRule): boolean;
  /** The finding that stands in for a rule that may not run on this source. */
  refusalOf(rule: ActiveRule, source: Source): Finding | undefined;
  /** False when it had to interrupt a rule, which may have left any service half built. */
  run(rules: readonly ActiveRule[], source: Source, runRule: (rule: ActiveRule) => void): boolean;
  /** Calls `analyze`, which parses the source and changes nothing. Guarding costs less for several that are asked at once. */
  runWithOthers<Result>(rules: readonly ActiveRule[], source: Source, analyze: () => Result): Promise<Result>;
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
  /** Tells the user, once, of something that keeps the service from knowing all that it should. */
  notify(notice: Notice): void;
}

export interface Notice {
  readonly message: string;
  readonly help: string;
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
