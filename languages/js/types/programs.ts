import { dirname, join } from "node:path";
import type { SourceFile } from "typescript/ast";
import type { CreateSnapshotParams, Project, Snapshot, SyntheticProjectId } from "typescript/sync";
import type { SharedHost, SharedService, SharedValue } from "../../../analyzer/host.js";
import { connect } from "./compiler.js";
import { Tsconfigs } from "./tsconfigs.js";

/** A file as the checker has it. */
export interface CheckedFile {
  readonly project: Project;
  readonly sourceFile: SourceFile;
}

export const programs: SharedService<Programs> = {
  name: "types",
  spansFiles: true,
  start: (host) => new Programs(host),
};

/** For files that no tsconfig.json includes. */
const DEFAULT_OPTIONS = {
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  jsx: "preserve",
  module: "preserve",
  moduleDetection: "force",
  target: "esnext",
};

const ZIPPED_PACKAGES = {
  message: "The type checker cannot read packages under Yarn Plug'n'Play, so rules see their types as `any`.",
  help: "The project's own types are known. For those of its packages, set `nodeLinker: node-modules` in .yarnrc.yml.",
};

const BUNDLED_LIBRARY = /\/@typescript\/[^/]+\/lib\/[^/]+$/;

/** The compiler's programs for one project, kept in step with the texts that are being linted. */
class Programs implements SharedValue {
  readonly #host: SharedHost;
  readonly #connection: ReturnType<typeof connect>;
  #snapshot: Snapshot | undefined;
  readonly #tsconfigs: Tsconfigs;
  /** Files for which the compiler may hold another text than the host does. */
  readonly #outOfStep: Set<string>;
  readonly #observed = new Set<string>();
  /** Files without a tsconfig share a program with their directory, so that no other directory's globals leak in. */
  #loose: { readonly directory: string; readonly id: SyntheticProjectId } | undefined;

  constructor(host: SharedHost) {
    this.#host = host;
    this.#connection = connect(process.cwd());
    this.#tsconfigs = new Tsconfigs(host, this.#connection.api);
    this.#outOfStep = new Set(host.unsaved.keys());
    if (process.versions.pnp) host.notify(ZIPPED_PACKAGES);
  }

  /** The file at `path` with this text, whatever is on disk. */
  open(path: string, text: string): CheckedFile {
    const others = [...this.#outOfStep].filter((other) => other !== path);
    this.#outOfStep.clear();
    this.#overlay(others.map((other) => [other, this.#host.readFile(other)]));

    const isOnDisk = !this.#host.unsaved.has(path) && this.#host.readFile(path) !== undefined;
    let checked = isOnDisk ? this.#find(path) : undefined;
    if (checked?.sourceFile.text !== text) {
      this.#overlay([[path, text]]);
      this.#outOfStep.add(path);
      checked = this.#find(path);
    }
    if (!checked) throw new Error(`TypeScript did not load ${path}.`);

    const key = `${checked.project.configFileName ?? dirname(path)} ${this.#tsconfigs.candidatesFor(path)}`;
    if (!this.#observed.has(key)) this.#host.dependOn(path);
    this.#observed.add(key);
    return checked;
  }

  update(path: string): void {
    this.#outOfStep.add(path);
  }

  /** What the program around `path` consists of. Reading its files through the host makes them dependencies too. */
  answer(path: string): string {
    const program = this.#find(path)?.project.program;
    const names = program?.getSourceFileNames().filter((name) => !BUNDLED_LIBRARY.test(name)) ?? [];
    for (const name of [...names, ...(program?.getConfigFileNames() ?? [])]) this.#host.readFile(name);
    return JSON.stringify([names, program?.getRootFileNames(), program?.getCompilerOptions()]);
  }

  stop(): void {
    this.#connection.release(this.#snapshot);
  }

  #find(path: string): CheckedFile | undefined {
    const project = this.#configuredProject(path) ?? this.#looseProject(path);
    const sourceFile = project?.program.getSourceFile(path);
    return project && sourceFile && { project, sourceFile };
  }

  #configuredProject(path: string): Project | undefined {
    for (const tsconfig of this.#tsconfigs.candidatesFor(path)) {
      const project =
        this.#snapshot?.getConfiguredProject(tsconfig) ??
        this.#advance({ openProjects: [tsconfig] }).getConfiguredProject(tsconfig);
      if (project?.program.getSourceFile(path)) return project;
    }
    return undefined;
  }

  #looseProject(path: string): Project | undefined {
    const directory = dirname(path);
    const current = this.#loose && this.#snapshot?.getProject(this.#loose.id);
    if (this.#loose?.directory === directory && current?.program.getSourceFile(path)) return current;

    const hasPackages = this.#host.readFile(join(this.#host.root, "package.json")) !== undefined;
    const { fileNames, options } = this.#connection.api.parseJsonConfigFileContent(
      { compilerOptions: { ...DEFAULT_OPTIONS, types: hasPackages ? ["*"] : [] }, include: ["*"] },
      { configDirectory: directory },
    );
    const program = { rootFiles: [...new Set([...fileNames, path])], compilerOptions: options };
    // Removing a program and creating another in one step crashes the compiler.
    const project = current
      ? this.#advance({ reconfigurePrograms: [{ ...program, id: current.id }] }).getProject(current.id)
      : this.#advance({ createPrograms: [program] }).operation.createdPrograms?.[0]?.getProject();
    this.#loose = project && { directory, id: project.id };
    return project;
  }

  #overlay(texts: readonly (readonly [path: string, text: string | undefined])[]): void {
    if (texts.length === 0) return;
    const files = Object.fromEntries(texts.filter(([, text]) => text !== undefined)) as Record<string, string>;
    const removedPaths = texts.filter(([, text]) => text === undefined).map(([path]) => path);
    this.#advance({
      fileSystem: { kind: "layer", files, removedPaths },
      fileNotifications: { changed: Object.keys(files), created: Object.keys(files), deleted: removedPaths },
    });
  }

  #advance(changes: CreateSnapshotParams): Snapshot {
    const previous = this.#snapshot;
    // The process may have read the disk for an earlier project.
    this.#snapshot = previous
      ? previous.update({ ...changes, ensurePrograms: true })
      : this.#connection.api.createSnapshot({ ...changes, fileNotifications: { invalidateAll: true } });
    previous?.dispose();
    return this.#snapshot;
  }
}
