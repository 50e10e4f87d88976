import { type Dirent, readdirSync } from "node:fs";
import { dirname } from "node:path";
import { type Observer, ProjectHost } from "../../analyzer/project-host.js";
import { isJsPath } from "../../languages/js/dialect.js";
import { childPath, statOf } from "../files/paths.js";
import { tryReadText } from "../files/read.js";
import { askAgain, subjectOf } from "./questions.js";
import { WatchedPaths } from "./watched-paths.js";

/** The resolver and the compiler read these themselves. */
const MANIFEST = /^(?:package|[jt]sconfig.*)\.json$/;
const CLOCK_TICK_MILLISECONDS = 20;

/** Keeps a workspace's module graph and type checker in step with the disk, and as warm as that allows. */
export class SharedKnowledge implements Observer {
  readonly #host: ProjectHost;
  readonly #unsaved: ReadonlyMap<string, string>;
  #files = new WatchedPaths();
  /** What decides which files there are: directories and manifests. */
  #layout = new WatchedPaths();
  readonly #resolutions = new Map<string, string>();
  readonly #programs = new Set<string>();
  #refreshedAt = Date.now();
  #mayHaveNewImports = false;

  constructor(host: ProjectHost, unsaved: ReadonlyMap<string, string>) {
    this.#host = host;
    this.#unsaved = unsaved;
    host.observers.add(this);
  }

  /** Whether any result has rested on other source files. */
  get isInUse(): boolean {
    return this.#layout.size > 0;
  }

  fileRead(path: string, text: string | undefined): void {
    this.#watchProject();
    this.#watchLayout(dirname(path));
    if (!this.#unsaved.has(path)) this.#files.addRead(path, text);
  }

  assumed(service: string, question: string, answer: string): void {
    this.#watchProject();
    if (service === "types") this.#programs.add(subjectOf(service, question, this.#host));
    else this.#resolutions.set(subjectOf(service, question, this.#host), answer);
  }

  async refresh(): Promise<void> {
    this.#refreshedAt = Date.now();
    if (!this.isInUse) return;
    const changed = this.#files.takeChanged();
    const areEdits = changed.every((path) => isJsPath(path) && statOf(path));
    if (!areEdits || this.#layout.takeChanged().length > 0 || !(await this.#resolutionsHold())) return this.#reset();
    if (changed.length === 0) return;
    this.#mayHaveNewImports = true;
    for (const path of changed) this.#host.forget(path);
  }

  /** An edit may have brought more files into a program. Asking what it consists of reads, and so watches, them. */
  async settle(): Promise<void> {
    if (!this.#mayHaveNewImports) return;
    this.#mayHaveNewImports = false;
    for (const program of this.#programs) await askAgain(program, this.#host);
  }

  async #resolutionsHold(): Promise<boolean> {
    const host = new ProjectHost(this.#host.root, tryReadText);
    for (const [path, text] of this.#unsaved) host.setUnsaved(path, text);
    for (const [subject, answer] of this.#resolutions) if ((await askAgain(subject, host)) !== answer) return false;
    return true;
  }

  #reset(): void {
    this.#host.reset();
    this.#files = new WatchedPaths();
    this.#layout = new WatchedPaths();
    this.#resolutions.clear();
    this.#programs.clear();
  }

  #watchProject(): void {
    if (!this.isInUse) this.#watchTree(this.#host.root);
  }

  #watchTree(directory: string): void {
    this.#watchLayout(directory);
    for (const entry of entriesOf(directory)) {
      const path = childPath(directory, entry.name);
      if (MANIFEST.test(entry.name)) this.#watchLayout(path);
      else if (entry.name === "node_modules") this.#watchPackages(path);
      else if (entry.isDirectory() && !entry.name.startsWith(".")) this.#watchTree(path);
    }
  }

  #watchPackages(directory: string): void {
    this.#watchLayout(directory);
    for (const { name } of entriesOf(directory))
      if (name.startsWith("@")) this.#watchLayout(childPath(directory, name));
  }

  /** The services have looked already, so whatever changed since this use began may have escaped them. */
  #watchLayout(path: string): void {
    if (this.#layout.has(path)) return;
    this.#layout.add(path);
    if ((statOf(path)?.ctimeMs ?? 0) > this.#refreshedAt - CLOCK_TICK_MILLISECONDS) this.#layout.addUnsteady(path);
  }
}

function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}
