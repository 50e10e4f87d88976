import type { SourceFile } from "typescript/ast";
import type { API, CreateSnapshotParams, Project, Snapshot, SyntheticProjectId } from "typescript/sync";
import type { SharedHost } from "../../../../analyzer/host.js";
import { withCallableNamespaces } from "./namespace-imports.js";
import type { Plan } from "./plans.js";
import type { Tsconfig } from "./tsconfigs.js";

/** `undefined` stands for a file that is gone. */
type Texts = ReadonlyMap<string, string | undefined>;

/**
 * One program in the compiler, kept in step with the texts that are being linted. Each has snapshots of its own, so
 * that an edit rebuilds only the programs that are asked again, and the others keep what they have worked out.
 */
export class LiveProgram {
  readonly #plan: Plan;
  readonly #host: SharedHost;
  readonly #id: SyntheticProjectId;
  #snapshot: Snapshot;
  /** Files for which the compiler may hold another text than the host does. */
  readonly #outOfStep = new Set<string>();
  /** The text that a file had before `withCallableNamespaces`. */
  readonly #originals = new Map<string, string>();

  constructor(plan: Plan, host: SharedHost, api: API) {
    this.#plan = plan;
    this.#host = host;
    const { rootFiles, options: compilerOptions, tsconfig, referenced } = plan;
    const texts = new Map([...host.unsaved, ...referenced.map(asAdapted)]);
    const snapshot = api.createSnapshot({
      createPrograms: [
        { rootFiles, compilerOptions, options: { projectReferences: tsconfig?.parsed.projectReferences } },
      ],
      fileSystem: layerOf(texts),
      // The process may have read the disk for an earlier program.
      fileNotifications: { invalidateAll: true },
    });
    this.#snapshot = snapshot;
    this.#id = snapshot.operation.createdPrograms[0].id;
    if (this.#lacksInterop) this.#mendImports(new Map(this.ownFiles().map((name) => [name, host.readFile(name)])));
  }

  get project(): Project {
    return this.#snapshot.getProject(this.#id) as Project;
  }

  ownFiles(): string[] {
    return this.project.program.getSourceFileNames().filter((name) => !name.includes("/node_modules/"));
  }

  /** The file at `path` with this text, whatever is on disk. */
  open(path: string, text: string): SourceFile | undefined {
    const wasOutOfStep = this.#outOfStep.delete(path);
    this.catchUp();
    const held = this.project.program.getSourceFile(path);
    const isHeld = held !== undefined && (this.#originals.get(path) ?? held.text) === text;
    if (!isHeld) this.#write(new Map([[path, text]]));
    if (!isHeld || wasOutOfStep) this.#outOfStep.add(path);
    return isHeld ? held : this.project.program.getSourceFile(path);
  }

  update(path: string): void {
    this.#outOfStep.add(path);
  }

  catchUp(): void {
    const texts = new Map(Array.from(this.#outOfStep, (path) => [path, this.#host.readFile(path)]));
    this.#outOfStep.clear();
    this.#write(texts);
  }

  dispose(): void {
    this.#snapshot.dispose();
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
    this.#snapshot = previous.update({
      fileSystem,
      fileNotifications: { changed: written, created: written, deleted: fileSystem.removedPaths },
      ensurePrograms: true,
    });
    previous.dispose();
  }

  get #lacksInterop(): boolean {
    return this.#plan.options.esModuleInterop === false;
  }
}

function layerOf(texts: Texts): NonNullable<CreateSnapshotParams["fileSystem"]> {
  const present = [...texts].filter((entry): entry is [string, string] => entry[1] !== undefined);
  const removedPaths = [...texts.keys()].filter((path) => texts.get(path) === undefined);
  return { kind: "layer", files: Object.fromEntries(present), removedPaths };
}

/** The compiler reads a referenced tsconfig itself, and resolves the imports of that project's files by it. */
function asAdapted({ path, parsed, options }: Tsconfig): [path: string, text: string] {
  const written: { compilerOptions?: object } = Object(parsed.raw);
  // Each is spelled out, lest it be inherited from a base that was adapted too.
  const { paths = {}, resolvePackageJsonExports = null, resolvePackageJsonImports = null } = options;
  const adapted = { paths, resolvePackageJsonExports, resolvePackageJsonImports };
  return [path, JSON.stringify({ ...written, compilerOptions: { ...written.compilerOptions, ...adapted } })];
}
