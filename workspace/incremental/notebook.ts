import { dirname } from "node:path";
import type { Folder, Note, Notebook } from "../../analyzer/host.js";
import type { Observer, ProjectHost } from "../../analyzer/project-host.js";
import { isJsPath } from "../../languages/js/dialect.js";
import { hashOf, wasTouchedSince } from "../files/fingerprints.js";
import { statOf } from "../files/paths.js";
import { describeDirectory, listFolders } from "./listing.js";
import { StringTable } from "./string-table.js";
import { type Sighting, WatchedPaths } from "./watched-paths.js";

/** A notebook as plain data. Numbers stand for its `names`, in which a mark stands for the root. */
export interface NotebookContents {
  readonly root: string;
  readonly names: readonly string[];
  readonly premises: readonly PackedSighting[];
  readonly sources: readonly PackedSighting[];
  readonly notes: readonly (readonly [subject: number, topic: number, data: unknown, paths?: readonly number[]])[];
}

type PackedSighting = readonly [path: number, hash: string, stamp: string];

/** No other name begins with it, since paths are absolute. */
const ROOT = "~";

/** What a workspace's services have noted, with the state of the disk that it holds for. */
export class ServiceNotebook implements Notebook, Observer {
  readonly #host: ProjectHost;
  /** When one of these changes, all notes are dropped. */
  readonly #premises = new WatchedPaths(describeDirectory);
  /** When one of these changes, the notes about it are dropped. */
  readonly #sources = new WatchedPaths();
  /** By subject, and then by topic. */
  readonly #notes = new Map<string, Map<string, Note>>();
  readonly #folders = new Map<string, readonly Folder[] | undefined>();
  /** The files that this run has written, and their directories. */
  readonly #written = new Set<string>();
  #startedAt = 0;
  #hasNewNotes = false;
  #isInDoubt = false;

  constructor(host: ProjectHost) {
    this.#host = host;
    // A service that is running has read premises that it will not read again.
    host.reset();
    host.notebook = this;
    host.observers.add(this);
  }

  get isDirty(): boolean {
    return this.#hasNewNotes || this.#premises.hasNews || this.#sources.hasNews;
  }

  /** Every file and directory that a note may rest on, whether or not it exists. */
  get paths(): string[] {
    return [...this.#premises, ...this.#sources];
  }

  /** Begins a run: drops what the disk no longer bears out. The first run starts from `stored`. */
  catchUp(stored?: NotebookContents): void {
    const isBlank = this.#premises.size + this.#sources.size === 0;
    if (isBlank && stored?.root === this.#host.root) this.#unpack(stored);
    this.#startedAt = Date.now();
    if (this.#isInDoubt || this.#premises.takeChanged().length > 0) this.#startAfresh();
    for (const path of this.#sources.takeChanged()) this.#host.forget(path);
    this.#written.clear();
  }

  /**
   * Ends a run, and tells whether its answers can be trusted. The compiler reads the disk itself, at another moment
   * than this notebook does, so the two agree only on what has not been touched since the run began.
   */
  wasSteady(): boolean {
    const hasChanges = this.#premises.takeChanged().length + this.#sources.takeChanged().length > 0;
    const touched = this.paths.filter((path) => !this.#written.has(path) && wasTouchedSince(path, this.#startedAt));
    this.#isInDoubt ||= hasChanges || touched.length > 0;
    // A directory is touched by any file that comes or goes. Answers tell what was found there, and are asked afresh.
    return !hasChanges && touched.every((path) => statOf(path)?.isDirectory());
  }

  pack(): NotebookContents {
    const { root } = this.#host;
    this.#markClean();
    if (this.#isInDoubt) return { root, names: [], premises: [], sources: [], notes: [] };

    const table = new StringTable();
    const idOf = (name: string): number => table.idOf(name);
    const packAll = ({ sightings }: WatchedPaths): PackedSighting[] =>
      Array.from(sightings, ([path, { hash, stamp }]) => [idOf(path), hash, stamp]);
    const notes = [...this.#notes].flatMap(([subject, byTopic]) =>
      Array.from(byTopic, ([topic, { data, paths }]): NotebookContents["notes"][number] =>
        paths ? [idOf(subject), idOf(topic), data, paths.map(idOf)] : [idOf(subject), idOf(topic), data],
      ),
    );
    const [premises, sources] = [packAll(this.#premises), packAll(this.#sources)];
    const names = table.strings.map((name) => (name.startsWith(root) ? ROOT + name.slice(root.length) : name));
    return { root, premises, sources, notes, names };
  }

  about<Data>(path: string, topic: string, learn: () => Data): Data {
    this.#sources.add(path);
    const known = this.recall<Data>(path, topic);
    if (known) return known.data;
    const data = learn();
    if (data !== undefined) this.keep(path, topic, { data });
    return data;
  }

  recall<Data>(subject: string, topic: string): Note<Data> | undefined {
    return this.#notes.get(subject)?.get(topic) as Note<Data> | undefined;
  }

  keep(subject: string, topic: string, note: Note): void {
    this.#notes.set(subject, (this.#notes.get(subject) ?? new Map()).set(topic, note));
    this.#hasNewNotes = true;
  }

  versionOf(path: string): string {
    return (this.#sources.add(path).sightings.get(path) as Sighting).hash;
  }

  hashOf(text: string): string {
    return hashOf(text);
  }

  foldersIn(directory: string): readonly Folder[] | undefined {
    if (!this.#folders.has(directory)) {
      const isThere = this.#premises.add(directory).sightings.get(directory)?.hash !== hashOf(undefined);
      this.#folders.set(directory, isThere ? listFolders(directory) : undefined);
    }
    return this.#folders.get(directory);
  }

  fileRead(path: string, text: string | undefined): void {
    (isJsPath(path) ? this.#sources : this.#premises).addRead(path, text);
  }

  forgot(path: string): void {
    this.#sources.delete(path);
    this.#hasNewNotes = this.#notes.delete(path) || this.#hasNewNotes;
    this.#written.add(path).add(dirname(path));
  }

  #startAfresh(): void {
    this.#host.reset();
    for (const each of [this.#premises, this.#sources, this.#notes, this.#folders]) each.clear();
    this.#isInDoubt = false;
  }

  #unpack({ root, names, premises, sources, notes }: NotebookContents): void {
    const whole = names.map((name) => (name.startsWith(ROOT) ? root + name.slice(ROOT.length) : name));
    const nameOf = (id: number): string => whole[id] as string;
    for (const [path, hash, stamp] of premises) this.#premises.addSeen(nameOf(path), { hash, stamp });
    for (const [path, hash, stamp] of sources) this.#sources.addSeen(nameOf(path), { hash, stamp });
    for (const [subject, topic, data, paths] of notes) {
      this.keep(nameOf(subject), nameOf(topic), paths ? { data, paths: paths.map(nameOf) } : { data });
    }
    this.#markClean();
  }

  #markClean(): void {
    this.#hasNewNotes = this.#premises.hasNews = this.#sources.hasNews = false;
  }
}
