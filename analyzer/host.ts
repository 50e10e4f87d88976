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
  /** Says that the file's result holds only while the service's `answer(question)` stays the same. */
  dependOn(service: SharedService<SharedValue>, question: string): void;
  /** Tells the user, once, of something that keeps a service from knowing all that it should about the file. */
  notify(notice: Notice): void;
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
  /**
   * Whether it reads other source files, which makes it slow to start and lets it see the fixes made to them. The
   * result of a file that uses it, and does not say with `dependOn` what for, is never reused.
   */
  readonly spansFiles?: boolean;
  start(host: SharedHost): Value;
}

export interface SharedValue {
  /** Called when the text of a file has changed. */
  update(path: string): void;
  /** Today's answer to a question that was given to `dependOn` or `assume`, perhaps in an earlier run. */
  answer(question: string): string;
  stop?(): void;
}

/** It belongs to no file. What bears on one file's result, a notice included, goes to that file's own host. */
export interface SharedHost extends Host {
  /** The texts that stand in for files on disk, for a service that reads the disk itself. */
  readonly unsaved: ReadonlyMap<string, string>;
  /** The files of the present run in their order, where it changes none of them and has one thread. Otherwise empty. */
  upcoming(): readonly string[];
  /** All files of the present run, those with cached results too. */
  run(): readonly string[];
  /** Present where results are cached. */
  readonly notebook: Notebook | undefined;
  /** Says that what the service has in memory holds only while `answer(question)` stays the same. */
  assume(question: string): void;
}

/**
 * Where services keep, from run to run, what lets them answer quickly. Every note is dropped when a premise changes: a
 * folder that was given to `foldersIn`, or a file that a service has read and that is not JavaScript or TypeScript.
 */
export interface Notebook {
  /** What `learn` gives, or gave when the file at `path` had the same text. Plain data; `undefined` is not kept. */
  about<Data>(path: string, topic: string, learn: () => Data): Data;
  recall<Data>(subject: string, topic: string): Note<Data> | undefined;
  keep(subject: string, topic: string, note: Note): void;
  /** A hash of the file's text. */
  versionOf(path: string): string;
  hashOf(text: string): string;
  /** Makes a premise of the sources and folders that `directory` holds. Nothing if there is no such directory. */
  foldersIn(directory: string): readonly Folder[] | undefined;
}

export interface Note<Data = unknown> {
  /** Plain data. */
  readonly data: Data;
  /** Paths that `data` refers to by their index. Each is stored once, however many notes have it. */
  readonly paths?: readonly string[];
}

export interface Folder {
  readonly name: string;
  /** Where it leads, if it is a link. */
  readonly path: string;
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
