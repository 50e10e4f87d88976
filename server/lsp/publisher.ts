import { pathToFileURL } from "node:url";
import type { Connection, Diagnostic } from "vscode-languageserver/node";
import type { Problem } from "../../workspace/index.js";
import type { PlacedProblem } from "./setup-problems.js";

interface Findings {
  readonly path: string;
  readonly version: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** Sends a file's findings together with what is wrong with it as a configuration or a plugin, open or not. */
export class Publisher {
  readonly #connection: Connection;
  readonly #findings = new Map<string, Findings>();
  /** By the document that they keep from being linted. */
  readonly #problems = new Map<string, readonly PlacedProblem[]>();
  readonly #announced = new Set<string>();

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  setFindings(uri: string, path: string, version: number, diagnostics: readonly Diagnostic[]): void {
    this.#findings.set(uri, { path, version, diagnostics });
    this.#send(uri, path);
  }

  setProblems(uri: string, problems: readonly PlacedProblem[]): void {
    const before = this.#problems.get(uri) ?? [];
    if (JSON.stringify(before) === JSON.stringify(problems)) return;
    const isNews = this.#problems.size === 0;
    if (problems.length > 0) this.#problems.set(uri, problems);
    else this.#problems.delete(uri);
    for (const path of new Set([...before, ...problems].map((each) => each.path))) this.#send(this.#uriOf(path), path);
    // Some editors show nothing for a file that is not open.
    const [first] = problems;
    if (!isNews || !first) return;
    const message = `Ecotone is paused until ${first.path} is mended: ${first.diagnostic.message}`;
    void this.#connection.sendNotification("window/showMessage", { type: 2, message });
  }

  forget(uri: string): void {
    const path = this.#findings.get(uri)?.path;
    this.#findings.delete(uri);
    this.setProblems(uri, []);
    if (path !== undefined) this.#send(uri, path);
  }

  /** Writes each notice to the editor's log, once. */
  announce(notices: readonly Problem[]): void {
    for (const { message } of notices) {
      if (!this.#announced.has(message)) this.#connection.console.info(message);
      this.#announced.add(message);
    }
  }

  /** The editor's own spelling of the URI, where it has the file open. */
  #uriOf(path: string): string {
    return [...this.#findings].find(([, findings]) => findings.path === path)?.[0] ?? pathToFileURL(path).href;
  }

  #send(uri: string, path: string): void {
    const here = [...this.#problems.values()].flat().filter((problem) => problem.path === path);
    const problems = new Map(here.map(({ diagnostic }) => [JSON.stringify(diagnostic), diagnostic]));
    const { version, diagnostics = [] } = this.#findings.get(uri) ?? {};
    void this.#connection.sendDiagnostics({ uri, version, diagnostics: [...problems.values(), ...diagnostics] });
  }
}
