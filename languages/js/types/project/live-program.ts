import type { SourceFile } from "typescript/ast";
import type { CreateSnapshotParams, Project, Snapshot } from "typescript/sync";
import type { SharedHost } from "../../../../analyzer/host.js";
import type { Connection } from "../compiler.js";
import { withCallableNamespaces } from "./namespace-imports.js";
import type { Plan } from "./plans.js";
import { tsconfigText, tsconfigTexts } from "./tsconfig-texts.js";
import { asCompilerSpells } from "./tsconfigs.js";

/** `undefined` stands for a file that is gone. */
type Texts = ReadonlyMap<string, string | undefined>;

/**
 * One program in the compiler, kept in step with the texts that are being linted. Each has snapshots of its own, so
 * that an edit rebuilds only the programs that are asked again, and the others keep what they have worked out.
 */
export class LiveProgram {
  readonly #plan: Plan;
  readonly #host: SharedHost;
  readonly #tsconfigTexts: Texts;
  readonly #create: () => Snapshot;
  #created: Snapshot | undefined;
  /** Files for which the compiler may hold another text than the host does. */
  readonly #outOfStep = new Set<string>();
  /** A file that no listing has, since it is unsaved, hidden or built, or stands for the script of a component. */
  #guest: string | undefined;
  /** The text that a file had before `withCallableNamespaces`. */
  readonly #originals = new Map<string, string>();

  /** The compiler begins on it at once. `rereadsDisk` is for a disk that may have changed since it last read it. */
  constructor(plan: Plan, host: SharedHost, { api, pipe }: Connection, rereadsDisk: boolean) {
    this.#plan = plan;
    this.#host = host;
    this.#tsconfigTexts = tsconfigTexts(plan);
    const params = {
      openProjects: [plan.path],
      fileSystem: layerOf(new Map([...host.unsaved, ...this.#tsconfigTexts])),
      fileNotifications: { invalidateAll: rereadsDisk },
    };
    this.#create = () => api.createSnapshot(params);
    pipe?.anticipate(api.createSnapshot.gen(params));
  }

  get project(): Project {
    return this.#snapshot.getConfiguredProject(this.#plan.path) as Project;
  }

  waitUntilMade(): void {
    void this.#snapshot;
  }

  ownFiles(): string[] {
    return this.project.program.getSourceFileNames().filter((name) => !name.includes("/node_modules/"));
  }

  /** The file at `path` with this text, whatever is on disk. */
  open(path: string, text: string): SourceFile | undefined {
    const guest = this.#plan.rootFiles.has(asCompilerSpells(path)) ? undefined : path;
    const wasOutOfStep = this.#outOfStep.delete(path);
    if (guest === this.#guest) this.catchUp();
    else this.#receive(guest, text);
    const held = this.project.program.getSourceFile(path);
    const isHeld = held !== undefined && (this.#originals.get(path) ?? held.text) === text;
    if (!isHeld) this.#write(new Map([[path, text]]));
    if (!isHeld || wasOutOfStep || guest) this.#outOfStep.add(path);
    return isHeld ? held : this.project.program.getSourceFile(path);
  }

  update(path: string): void {
    if (!this.#tsconfigTexts.has(path)) this.#outOfStep.add(path);
  }

  catchUp(): void {
    this.#write(this.#takeOutOfStep());
  }

  /** Makes it the program of the plan alone. */
  dismissGuest(): void {
    if (this.#guest === undefined) this.catchUp();
    else this.#receive(undefined, "");
  }

  dispose(): void {
    this.#snapshot.dispose();
  }

  /** There is one guest at a time, so that what a file sees does not depend on the files before it. */
  #receive(guest: string | undefined, text: string): void {
    this.#guest = guest;
    const texts = this.#takeOutOfStep().set(this.#plan.path, tsconfigText(this.#plan, guest));
    this.#write(guest ? texts.set(guest, text) : texts);
  }

  #takeOutOfStep(): Map<string, string | undefined> {
    const texts = new Map(Array.from(this.#outOfStep, (path) => [path, this.#host.readFile(path)]));
    this.#outOfStep.clear();
    return texts;
  }

  #write(texts: Texts): void {
    for (const path of texts.keys()) this.#originals.delete(path);
    this.#overlay(texts);
    if (this.#lacksInterop) this.#mendImports(texts);
  }

  #mendImports(texts: Texts): void {
    const mended = new Map<string, string>();
    for (const [path, text] of texts) {
      const replacement = text && withCallableNamespaces(path, text, this.project);
      if (!replacement || replacement === text) continue;
      mended.set(path, replacement);
      this.#originals.set(path, text);
    }
    this.#overlay(mended);
  }

  #overlay(texts: Texts): void {
    if (texts.size === 0) return;
    const fileSystem = layerOf(texts);
    const written = Object.keys(fileSystem.files);
    const previous = this.#snapshot;
    this.#created = previous.update({
      fileSystem,
      fileNotifications: { changed: written, created: written, deleted: fileSystem.removedPaths },
      ensurePrograms: true,
    });
    previous.dispose();
  }

  get #snapshot(): Snapshot {
    if (this.#created) return this.#created;
    this.#created = this.#create();
    if (this.#lacksInterop)
      this.#mendImports(new Map(this.ownFiles().map((name) => [name, this.#host.readFile(name)])));
    return this.#created;
  }

  get #lacksInterop(): boolean {
    return this.#plan.overrides.esModuleInterop === false;
  }
}

function layerOf(texts: Texts): NonNullable<CreateSnapshotParams["fileSystem"]> {
  const present = [...texts].filter((entry): entry is [string, string] => entry[1] !== undefined);
  const removedPaths = [...texts.keys()].filter((path) => texts.get(path) === undefined);
  return { kind: "layer", files: Object.fromEntries(present), removedPaths };
}
