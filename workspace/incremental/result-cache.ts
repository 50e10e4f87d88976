import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { isInternalError } from "../../analyzer/category.js";
import type { Host } from "../../analyzer/host.js";
import { BASELINE_NAME } from "../baseline/name.js";
import type { FileSettings } from "../configuration/project.js";
import { hashOf, stampOf } from "../files/fingerprints.js";
import { relativePath } from "../files/paths.js";
import { tryReadText } from "../files/read.js";
import { Footprint, relativeTo, startingFrom } from "../footprint/footprint.js";
import { BUILD } from "../installation.js";
import { countSeverities, type Dependency, type Diagnostic, type FileResult, keyOf, type Reliance } from "../result.js";
import {
  type CacheContents,
  compacted,
  type Entry,
  type PackedDiagnostic,
  pack,
  StringTable,
  unpack,
} from "./entry.js";
import type { CacheStore } from "./store.js";
import type { Tracker } from "./tracker.js";

/** What a cache needs of the workspace whose results it keeps. */
interface Owner {
  readonly project: { readonly root: string };
  readonly footprint: Footprint;
  readonly tracker: Tracker;
  attachFixes(
    path: string,
    text: string,
    diagnostics: readonly Diagnostic[],
    host: Host,
  ): Promise<readonly Diagnostic[]>;
}

/** Stands for a dependency that changed in the middle of a run, and so matches nothing. */
const UNSTEADY = "unsteady";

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
  readonly #shared: Map<string, string>;
  readonly #table: StringTable;
  readonly #usedStrings: number;
  readonly #entries: Map<string, Entry>;
  readonly #stored: ReadonlySet<string>;
  readonly #visited = new Set<string>();
  readonly #readsThatHold = new Map<number, boolean>();
  readonly #wordings: Diagnostic[] = [];
  #isDirty = false;

  private constructor(workspace: Owner, store: CacheStore, contents: CacheContents | undefined, wasVoided: boolean) {
    this.wasVoided = wasVoided;
    this.#workspace = workspace;
    this.#tracker = workspace.tracker;
    this.#store = store;
    this.#shared = new Map(contents?.shared);
    this.#table = new StringTable(contents?.strings);
    this.#usedStrings = contents?.usedStrings ?? 0;
    this.#entries = new Map(Object.entries(contents?.entries ?? {}));
    this.#stored = new Set(this.#entries.keys());
    this.#baseline = baselineOf(workspace);
    this.#footprint.adopt(workspace.footprint.traces);
    this.#footprint.adopt(startingFrom(workspace.project.root, contents?.traces ?? []));
  }

  /** Open it once the files are collected, since nested configurations bring plugins of their own. */
  static async open(workspace: Owner, store: CacheStore): Promise<ResultCache> {
    const stored = store.load();
    const isUsable = stored !== undefined && hasSameSetup(workspace, stored);
    const cache = new ResultCache(workspace, store, isUsable ? stored : undefined, stored !== undefined && !isUsable);
    if (isUsable && !(await workspace.tracker.holds(stored.shared))) cache.#dropShared();
    return cache;
  }

  /** Whether an earlier run left a result for the file, current or not. */
  wasChecked(path: string): boolean {
    return this.#stored.has(this.#nameOf(path));
  }

  /** Whether `resultOf` may be asked. */
  has(path: string, settings: FileSettings): boolean {
    const name = this.#nameOf(path);
    const entry = this.#entries.get(name);
    this.#visited.add(name);
    if (!entry || this.#table.strings[entry.settings] !== settings.key || !this.#readsHold(entry.reads)) return false;

    const stamp = stampOf(path);
    if (stamp !== "" && stamp === entry.stamp) return true;
    if (hashOf(tryReadText(path)) !== entry.hash) return false;
    this.#isDirty ||= stamp !== entry.stamp;
    entry.stamp = stamp;
    return true;
  }

  resultOf(path: string): FileResult {
    const { result, counts, diagnostics } = this.#entries.get(this.#nameOf(path)) as Entry;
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
    this.#learn(evidence);
    this.#footprint.adopt(evidence.traces);
    const hasFailed = diagnostics.some(isInternalError);
    // A file that was to be written, whether or not that worked, has yet to be seen in its final state.
    if (isChanged !== undefined || hasFailed || evidence.isPassing || result.status !== "checked") return;

    this.#isDirty = true;
    this.#entries.set(this.#nameOf(path), {
      stamp: evidence.stamp,
      hash: evidence.hash,
      settings: this.#table.idOf(settings.key),
      reads: this.#table.idOf(JSON.stringify(evidence.reads)),
      usesShared: evidence.usesShared,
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
    const reliance = tracking.reliance();
    this.#learn(reliance);
    if (!isCurrent) return attached;

    const reads = new Map([
      ...(JSON.parse(this.#table.strings[entry.reads] as string) as Dependency[]),
      ...reliance.reads,
    ]);
    const shown = Object.fromEntries(attached.map((each) => [keyOf(each), { fix: each.fix, help: each.help }]));
    this.#entries.set(this.#nameOf(path), {
      ...entry,
      reads: this.#table.idOf(JSON.stringify([...reads])),
      usesShared: entry.usesShared || reliance.usesShared,
      shown: { ...entry.shown, ...shown },
    });
    this.#isDirty = true;
    return attached;
  }

  /** Every other file that a result rests on, whether or not it exists. */
  dependencyPaths(): string[] {
    const lists = new Set([...this.#entries.values()].map(({ reads }) => this.#table.strings[reads] as string));
    const reads = [...lists].flatMap((json) => (JSON.parse(json) as Dependency[]).map(([subject]) => subject));
    const files = [...reads, ...this.#shared.keys()].filter((subject) => !subject.includes("\0"));
    const traced = this.#footprint.traces.flatMap(([probe, path]) => (probe !== "resolve" && path) || []);
    return [...files.map((subject) => resolve(this.#workspace.project.root, subject)), ...traced];
  }

  save(): void {
    if (!this.#isDirty) return;
    // Computing a fix may have made a rule read more.
    this.#footprint.adopt(this.#workspace.footprint.traces);
    this.#dropDeletedFiles();

    const { strings } = this.#table;
    const results =
      strings.length > this.#usedStrings * 2
        ? compacted(this.#entries, this.#table)
        : { strings, usedStrings: this.#usedStrings, entries: Object.fromEntries(this.#entries) };
    const traces = relativeTo(this.#workspace.project.root, this.#footprint.traces);
    this.#store.save({ build: BUILD, baseline: this.#baseline, traces, shared: [...this.#shared], ...results });
  }

  #learn({ learnt }: Reliance): void {
    for (const [subject, hash] of learnt) {
      this.#shared.set(subject, (this.#shared.get(subject) ?? hash) === hash ? hash : UNSTEADY);
      this.#isDirty = true;
    }
  }

  #dropShared(): void {
    this.#shared.clear();
    for (const [name, { usesShared }] of this.#entries) if (usesShared) this.#entries.delete(name);
    this.#isDirty = true;
  }

  /** Only a run over most of the project can afford to look. */
  #dropDeletedFiles(): void {
    const others = [...this.#entries.keys()].filter((name) => !this.#visited.has(name));
    if (others.length > this.#visited.size) return;
    for (const name of others) if (!existsSync(join(this.#workspace.project.root, name))) this.#entries.delete(name);
  }

  #readsHold(id: number): boolean {
    const holds = this.#readsThatHold.get(id) ?? this.#tracker.filesHold(JSON.parse(this.#table.strings[id] as string));
    this.#readsThatHold.set(id, holds);
    return holds;
  }

  #wordingOf(id: number): Diagnostic {
    this.#wordings[id] ??= JSON.parse(this.#table.strings[id] as string) as Diagnostic;
    return this.#wordings[id];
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
