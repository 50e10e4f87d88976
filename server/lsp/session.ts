import { dirname, join } from "node:path";
import type {
  Connection,
  TextDocumentContentChangeEvent,
  TextDocumentItem,
  VersionedTextDocumentIdentifier,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  admitContent,
  ConfigurationError,
  type Content,
  type Diagnostic,
  isWithin,
  LiveWorkspace,
  shiftDiagnostic,
  type Task,
  withoutBom,
} from "../../workspace/index.js";
import { pathOf, toLspDiagnostic, untitledName } from "./convert.js";
import { Publisher } from "./publisher.js";
import { rulePageOf } from "./rule-pages.js";
import { placeProblems } from "./setup-problems.js";

/** One version of a document, admitted by its project. */
export interface Checked {
  readonly document: TextDocument;
  readonly content: Content;
  /** With offsets in `content.source`. */
  diagnose(): Promise<readonly Diagnostic[]>;
}

interface OpenDocument {
  readonly document: TextDocument;
  readonly path: string;
  readonly isFile: boolean;
  /** The directory of its project. */
  home: string;
  /** What was found in the present text, while nothing else has changed. */
  found?: { readonly content: Content; readonly diagnostics: readonly Diagnostic[] } | undefined;
}

const EDITOR_TASK: Task = { lint: true, assist: true, relaxAssists: true };

/** Long enough to take a burst of messages as one. */
const TYPING_MILLISECONDS = 1;
const QUIET_MILLISECONDS = 250;
/** Not every editor watches files, and none watches those outside its folders. */
const POLL_MILLISECONDS = 500;

/** An editor's folders and documents, and the diagnostics that it is owed. */
export class Session {
  readonly #connection: Connection;
  readonly #configPath: string | undefined;
  readonly #publisher: Publisher;
  readonly #folders = new Set<string>();
  readonly #documents = new Map<string, OpenDocument>();
  readonly #projects = new Map<string, LiveWorkspace>();
  /** Projects that have looked at the disk since it last changed. */
  #upToDate = new WeakSet<LiveWorkspace>();
  readonly #due = new Set<string>();
  readonly #poll = setInterval(() => this.#lookForNewSetup(), POLL_MILLISECONDS).unref();
  #typingTimer: NodeJS.Timeout | undefined;
  #quietTimer: NodeJS.Timeout | undefined;
  #isLinting = false;

  constructor(connection: Connection, configPath: string | undefined) {
    this.#connection = connection;
    this.#configPath = configPath;
    this.#publisher = new Publisher(connection);
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    for (const path of removed.flatMap((uri) => pathOf(uri) ?? [])) this.#folders.delete(path);
    for (const path of added.flatMap((uri) => pathOf(uri) ?? [])) this.#folders.add(path);
    for (const open of this.#documents.values()) open.home = this.#homeOf(open.path);
    this.#closeUnusedProjects();
    this.#lintAll();
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    const file = pathOf(uri);
    const name = file === undefined ? untitledName(uri, languageId) : undefined;
    const path = name ? join([...this.#folders][0] ?? process.cwd(), name) : file;
    if (path === undefined) return;
    const document = TextDocument.create(uri, languageId, version, text);
    const open = { document, path, isFile: file !== undefined, home: this.#homeOf(path) };
    this.#documents.set(uri, open);
    this.#upToDate = new WeakSet();
    this.#noteText(open, text);
    this.#lint(uri);
  }

  change({ uri, version }: VersionedTextDocumentIdentifier, changes: TextDocumentContentChangeEvent[]): void {
    const open = this.#documents.get(uri);
    if (!open) return;
    TextDocument.update(open.document, changes, version);
    this.#noteText(open, open.document.getText());
    this.#lint(uri);
  }

  close(uri: string): void {
    const open = this.#documents.get(uri);
    if (!open) return;
    this.#documents.delete(uri);
    this.#noteText(open, undefined);
    this.#publisher.forget(uri);
    this.#closeUnusedProjects();
  }

  noteDiskChange(): void {
    this.#upToDate = new WeakSet();
    this.#lintAll();
  }

  async stop(): Promise<void> {
    for (const timer of [this.#poll, this.#typingTimer, this.#quietTimer]) clearTimeout(timer);
    this.#documents.clear();
    await Promise.all([...this.#projects.values()].map((live) => live.close()));
  }

  versionOf(uri: string): number | undefined {
    return this.#documents.get(uri)?.document.version;
  }

  /** Nothing for a document that is not open or is excluded, or whose project is broken. */
  withContent<Result>(uri: string, work: (checked: Checked) => Promise<Result>): Promise<Result | undefined> {
    return this.#visit(uri, work, () => undefined);
  }

  async #visit<Result>(
    uri: string,
    work: (checked: Checked) => Promise<Result>,
    refuse: (document: TextDocument, diagnostics: readonly Diagnostic[]) => Result,
  ): Promise<Result | undefined> {
    const open = this.#documents.get(uri);
    if (!open) return undefined;
    const { home, path } = open;
    const live = this.#projectAt(home);
    const isQuick = this.#upToDate.has(live);
    this.#upToDate.add(live);
    if (live.isOutdated()) this.#lintAll();
    const { languageId, version } = open.document;
    const document = TextDocument.create(uri, languageId, version, open.document.getText());
    try {
      return await live.use(
        async (workspace) => {
          const content = await admitContent(workspace, path, document.getText(), EDITOR_TASK);
          this.#publisher.setProblems(uri, []);
          const result =
            "status" in content
              ? refuse(document, content.diagnostics)
              : await work({ document, content, diagnose: () => diagnose(open, content) });
          this.#publisher.announce(workspace.notices);
          return result;
        },
        { isQuick },
      );
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      if (this.#documents.has(uri))
        this.#publisher.setProblems(uri, placeProblems(error.problems, live.pluginSources, path));
      return refuse(document, []);
    }
  }

  #noteText(open: OpenDocument, text: string | undefined): void {
    open.found = undefined;
    if (!open.isFile) return;
    for (const live of this.#projects.values()) live.setUnsaved(open.path, text && withoutBom(text));
    const isShared = [...this.#projects.values()].some(({ knowledge }) => knowledge?.isInUse);
    clearTimeout(this.#quietTimer);
    if (isShared) this.#quietTimer = setTimeout(() => this.#lintAll(open), QUIET_MILLISECONDS);
  }

  #lookForNewSetup(): void {
    if (this.#isLinting) return;
    const homes = new Set([...this.#documents.values()].map(({ home }) => home));
    if ([...homes].some((home) => this.#projects.get(home)?.isOutdated())) this.noteDiskChange();
  }

  #lintAll(except?: OpenDocument): void {
    for (const [uri, open] of this.#documents) {
      if (open === except) continue;
      open.found = undefined;
      this.#lint(uri);
    }
  }

  #lint(uri: string): void {
    this.#due.add(uri);
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => void this.#lintDue(), TYPING_MILLISECONDS);
  }

  async #lintDue(): Promise<void> {
    if (this.#isLinting) return;
    this.#isLinting = true;
    for (const uri of this.#due) {
      this.#due.delete(uri);
      await this.#publishFor(uri).catch((error) => this.#connection.console.error(`${uri}: ${error?.stack ?? error}`));
      await new Promise(setImmediate);
    }
    this.#isLinting = false;
  }

  #publishFor(uri: string): Promise<void> {
    const publish = (document: TextDocument, diagnostics: readonly Diagnostic[], content?: Content): void => {
      const open = this.#documents.get(uri);
      if (open?.document.version !== document.version) return;
      const converted = diagnostics.map((each) =>
        toLspDiagnostic(
          document,
          shiftDiagnostic(each, content?.bom ?? ""),
          content && rulePageOf(each.category, content.workspace),
        ),
      );
      this.#publisher.setFindings(uri, open.path, document.version, converted);
    };
    return this.#visit(uri, async (each) => publish(each.document, await each.diagnose(), each.content), publish);
  }

  /** The innermost folder around the file, or else its own directory. */
  #homeOf(path: string): string {
    const around = [...this.#folders].filter((folder) => isWithin(folder, path));
    return around.sort((left, right) => right.length - left.length)[0] ?? dirname(path);
  }

  #projectAt(home: string): LiveWorkspace {
    const known = this.#projects.get(home);
    if (known) return known;
    const live = new LiveWorkspace({ cwd: home, configPath: this.#configPath, isInEditor: true });
    for (const { isFile, path, document } of this.#documents.values()) {
      if (isFile) live.setUnsaved(path, withoutBom(document.getText()));
    }
    this.#projects.set(home, live);
    return live;
  }

  #closeUnusedProjects(): void {
    const homes = new Set([...this.#folders, ...[...this.#documents.values()].map(({ home }) => home)]);
    for (const [home, live] of this.#projects) {
      if (homes.has(home)) continue;
      this.#projects.delete(home);
      void live.close();
    }
  }
}

async function diagnose(open: OpenDocument, content: Content): Promise<readonly Diagnostic[]> {
  const { workspace, source } = content;
  const { found } = open;
  if (found?.content.workspace === workspace && found.content.source.text === source.text) return found.diagnostics;
  const { diagnostics } = await workspace.processText(source.path, source.text, EDITOR_TASK);
  open.found = { content, diagnostics };
  return diagnostics;
}
