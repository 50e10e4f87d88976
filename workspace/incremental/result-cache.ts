import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isInternalError } from "../../analyzer/category.js";
import type { Host, Notice } from "../../analyzer/host.js";
import { BASELINE_NAME } from "../baseline/name.js";
import type { FileSettings } from "../configuration/project.js";
import { hashOf, stampOf } from "../files/fingerprints.js";
import { relativePath } from "../files/paths.js";
import { tryReadText } from "../files/read.js";
import { Footprint, relativeTo, startingFrom } from "../footprint/footprint.js";
import { BUILD } from "../installation.js";
import { countSeverities, type Dependency, type Diagnostic, type FileResult, keyOf } from "../result.js";
import { type CacheContents, compacted, type Entry, type PackedDiagnostic, pack, unpack } from "./entry.js";
import type { CacheStore } from "./store.js";
import { StringTable } from "./string-table.js";
import { NO_ANSWER, type Tracker } from "./tracker.js";

/** What a cache needs of the workspace whose results it keeps. */
interface Owner {
  readonly project: { readonly root: string };
  readonly footprint: Footprint;
  readonly host: Host;
  readonly tracker: Tracker;
  attachFixes(
    path: string,
    text: string,
    diagnostics: readonly Diagnostic[],
    host: Host,
  ): Promise<readonly Diagnostic[]>;
}

/** The results of one task, each good for as long as all that it rests on stays the same. */
export class ResultCache {
  /** Whether there were earlier results, and something that all of them rest on has changed. */
  readonly wasVoided: boolean;
  readonly #workspace: Owner;
  readonly #tracker: Tracker;
  readonly #store: CacheStore;
  readonly #baseline: Dependency;
  /** Of all the runs and threads that the results come from. */
  readonly #footprint = new Footprint();
  readonly #table: StringTable;
  readonly #usedStrings: number;
  readonly #entries: Map<string, Entry>;
  readonly #stored: ReadonlySet<string>;
  readonly #visited = new Set<string>();
  /** The entries that this run has given answers to. */
  readonly #answered = new Set<string>();
  /** Whether the reads or the answer with that number hold. */
  readonly #verdicts = new Map<number, boolean>();
  readonly #wordings: Diagnostic[] = [];
  #isDirty = false;

  private constructor(workspace: Owner, store: CacheStore, contents: CacheContents | undefined, wasVoided: boolean) {
    this.wasVoided = wasVoided;
    this.#workspace = workspace;
    this.#tracker = workspace.tracker;
    this.#store = store;
    this.#tracker.notebook.catchUp(contents?.notebook);
    this.#table = new StringTable(contents?.strings);
    this.#usedStrings = contents?.usedStrings ?? 0;
    this.#entries = new Map(Object.entries(contents?.entries ?? {}));
    this.#stored = new Set(this.#entries.keys());
    this.#baseline = baselineOf(workspace);
    this.#footprint.adopt(workspace.footprint.traces);
    this.#footprint.adopt(startingFrom(workspace.project.root, contents?.traces ?? []));
  }

  /** Open it once the files are collected, since nested configurations bring plugins of their own. */
  static open(workspace: Owner, store: CacheStore): ResultCache {
    const stored = store.load();
    const isUsable = stored !== undefined && hasSameSetup(workspace, stored);
    return new ResultCache(workspace, store, isUsable ? stored : undefined, stored !== undefined && !isUsable);
  }

  /** Whether an earlier run left a result for the file, current or not. */
  wasChecked(path: string): boolean {
    return this.#stored.has(this.#nameOf(path));
  }

  /** Whether `resultOf` may be asked. */
  async has(path: string, settings: FileSettings): Promise<boolean> {
    const name = this.#nameOf(path);
    const entry = this.#entries.get(name);
    this.#visited.add(name);
    if (!entry || this.#table.strings[entry.settings] !== settings.key) return false;
    // Whether ESLint takes a file follows from its path.
    if (entry.result.status === "disabled") return true;
    if (!this.#readsHold(entry.reads) || !this.#textHolds(path, entry)) return false;
    // They go last, since a service may be slow to answer.
    for (const id of entry.answers) {
      if (!this.#verdicts.has(id)) this.#verdicts.set(id, await this.#tracker.holds(this.#parse(id)));
      if (!this.#verdicts.get(id)) return false;
    }
    return true;
  }

  resultOf(path: string): FileResult {
    const { result, counts, diagnostics, notices } = this.#entries.get(this.#nameOf(path)) as Entry;
    for (const notice of this.#parse<Notice[]>(notices)) this.#workspace.host.notify(notice);
    const unpackAll = (): Diagnostic[] =>
      (JSON.parse(diagnostics) as PackedDiagnostic[]).map((packed) => unpack(packed, this.#wordingOf(packed[0])));
    return {
      path,
      ...result,
      counts,
      get diagnostics() {
        return unpackAll();
      },
    };
  }

  add({ path, evidence, diagnostics, isChanged, ...result }: FileResult, settings: FileSettings): void {
    this.#isDirty = this.#entries.delete(this.#nameOf(path)) || this.#isDirty;
    if (!evidence) return;
    this.#footprint.adopt(evidence.traces);
    const hasFailed = diagnostics.some(isInternalError);
    // A file that was to be written, whether or not that worked, has yet to be seen in its final state.
    if (isChanged !== undefined || hasFailed || evidence.isPassing || result.status === "skipped") return;

    this.#isDirty = true;
    if (evidence.answers.length > 0) this.#answered.add(this.#nameOf(path));
    this.#entries.set(this.#nameOf(path), {
      stamp: evidence.stamp,
      hash: evidence.hash,
      settings: this.#table.idOf(settings.key),
      reads: this.#idOf(evidence.reads),
      answers: evidence.answers.map((answer) => this.#idOf(answer)),
      notices: this.#idOf(evidence.notices),
      result,
      counts: countSeverities(diagnostics),
      diagnostics: JSON.stringify(diagnostics.map((each) => pack(each, this.#table))),
    });
  }

  /** `Workspace.attachFixes`, remembered, so that showing a cached finding needs no parser. */
  async attachFixes(path: string, text: string, diagnostics: readonly Diagnostic[]): Promise<readonly Diagnostic[]> {
    const entry = this.#entries.get(this.#nameOf(path));
    const isCurrent = entry !== undefined && entry.hash === hashOf(text);
    if (isCurrent && diagnostics.every((each) => entry.shown?.[keyOf(each)])) {
      return diagnostics.map((each) => ({ ...each, ...entry.shown?.[keyOf(each)] }));
    }

    const tracking = this.#tracker.track();
    const attached = await this.#workspace.attachFixes(path, text, diagnostics, tracking.host);
    if (!isCurrent) return attached;

    const reliance = tracking.reliance();
    const reads = new Map([...this.#parse<Dependency[]>(entry.reads), ...reliance.reads]);
    if (reliance.answers.length > 0) this.#answered.add(this.#nameOf(path));
    const shown = Object.fromEntries(attached.map((each) => [keyOf(each), { fix: each.fix, help: each.help }]));
    this.#entries.set(this.#nameOf(path), {
      ...entry,
      reads: this.#idOf([...reads]),
      answers: [...new Set([...entry.answers, ...reliance.answers.map((answer) => this.#idOf(answer))])],
      shown: { ...entry.shown, ...shown },
    });
    this.#isDirty = true;
    return attached;
  }

  /** Every other file that a result rests on, whether or not it exists. */
  dependencyPaths(): string[] {
    const lists = new Set([...this.#entries.values()].map(({ reads }) => reads));
    const files = [...lists].flatMap((id) => this.#parse<Dependency[]>(id).map(([subject]) => subject));
    const traced = this.#footprint.traces.flatMap(([probe, path]) => (probe !== "resolve" && path) || []);
    const { root } = this.#workspace.project;
    return [...files.map((subject) => resolve(root, subject)), ...this.#tracker.notebook.paths, ...traced];
  }

  save(): void {
    const { notebook } = this.#tracker;
    if (!this.#isDirty && !notebook.isDirty) return;
    if ((this.#answered.size > 0 || notebook.isDirty) && !notebook.wasSteady()) this.#doubtAnswers();
    // Computing a fix may have made a rule read more.
    this.#footprint.adopt(this.#workspace.footprint.traces);
    this.#dropDeletedFiles();

    const { strings } = this.#table;
    const results =
      strings.length > this.#usedStrings * 2
        ? compacted(this.#entries, this.#table)
        : { strings, usedStrings: this.#usedStrings, entries: Object.fromEntries(this.#entries) };
    const traces = relativeTo(this.#workspace.project.root, this.#footprint.traces);
    this.#store.save({ build: BUILD, baseline: this.#baseline, traces, notebook: notebook.pack(), ...results });
  }

  /** A service may have seen another state of a file than its answer tells of. */
  #doubtAnswers(): void {
    const answers = [this.#idOf(NO_ANSWER)];
    for (const name of this.#answered) {
      const entry = this.#entries.get(name);
      if (entry) this.#entries.set(name, { ...entry, answers });
    }
  }

  /** Only a run over most of the project can afford to look. */
  #dropDeletedFiles(): void {
    const others = [...this.#entries.keys()].filter((name) => !this.#visited.has(name));
    if (others.length > this.#visited.size) return;
    for (const name of others) if (!existsSync(join(this.#workspace.project.root, name))) this.#entries.delete(name);
  }

  #textHolds(path: string, entry: Entry): boolean {
    const stamp = stampOf(path);
    if (stamp !== "" && stamp === entry.stamp) return true;
    if (hashOf(tryReadText(path)) !== entry.hash) return false;
    this.#isDirty ||= stamp !== entry.stamp;
    entry.stamp = stamp;
    return true;
  }

  #readsHold(id: number): boolean {
    const holds = this.#verdicts.get(id) ?? this.#tracker.filesHold(this.#parse(id));
    this.#verdicts.set(id, holds);
    return holds;
  }

  #wordingOf(id: number): Diagnostic {
    this.#wordings[id] ??= this.#parse<Diagnostic>(id);
    return this.#wordings[id];
  }

  #idOf(value: unknown): number {
    return this.#table.idOf(JSON.stringify(value));
  }

  #parse<Value>(id: number): Value {
    return JSON.parse(this.#table.strings[id] as string) as Value;
  }

  #nameOf(path: string): string {
    return relativePath(this.#workspace.project.root, path);
  }
}

function hasSameSetup(workspace: Owner, stored: CacheContents): boolean {
  if (stored.build !== BUILD || stored.baseline[1] !== baselineOf(workspace)[1]) return false;
  return workspace.footprint.isCoveredBy(startingFrom(workspace.project.root, stored.traces));
}

function baselineOf({ project, tracker }: Owner): Dependency {
  return tracker.dependencyOn(join(project.root, BASELINE_NAME));
}
