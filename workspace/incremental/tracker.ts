import { relative, resolve } from "node:path";
import type { Host, Notice } from "../../analyzer/host.js";
import type { ProjectHost } from "../../analyzer/project-host.js";
import { hashOf } from "../files/fingerprints.js";
import type { Dependency, Reliance } from "../result.js";
import { ServiceNotebook } from "./notebook.js";
import { askAgain, subjectOf } from "./questions.js";

/** A dependency that never holds. */
export const NO_ANSWER: Dependency = ["\0", ""];

/** Records what analyses ask of the host, and asks the same again when a later run wants to reuse their results. */
export class Tracker {
  readonly notebook: ServiceNotebook;
  readonly #host: ProjectHost;
  readonly #lastReads = new Map<string, { readonly text: string | undefined; readonly dependency: Dependency }>();

  constructor(host: ProjectHost) {
    this.#host = host;
    this.notebook = new ServiceNotebook(host);
  }

  /** A host for one analysis, and afterwards what that relied on. */
  track(): { readonly host: Host; reliance(): Reliance } {
    const reads = new Set<Dependency>();
    const answers = new Map<string, Dependency>();
    const notices = new Map<string, Notice>();
    let spansFiles = false;
    const host: Host = {
      root: this.#host.root,
      readFile: (path) => {
        const text = this.#host.readFile(path);
        reads.add(this.#dependencyOn(path, text));
        return text;
      },
      share: (service) => {
        spansFiles ||= service.spansFiles === true;
        return this.#host.share(service);
      },
      dependOn: (service, question) => {
        const key = `${service.name}\0${question}`;
        if (answers.has(key)) return;
        answers.set(key, NO_ANSWER);
        try {
          const answer = this.#host.share(service).answer(question);
          answers.set(key, [subjectOf(service.name, question, this.#host), hashOf(answer)]);
        } catch {
          // A run with a cache must find what one without finds. If the rule meets the same failure, it reports it.
        }
      },
      notify: (notice) => {
        notices.set(notice.message, notice);
        this.#host.notify(notice);
      },
    };
    const reliance = (): Reliance => ({
      reads: [...reads],
      answers: spansFiles && answers.size === 0 ? [NO_ANSWER] : [...answers.values()],
      notices: [...notices.values()],
    });
    return { host, reliance };
  }

  dependencyOn(path: string): Dependency {
    return this.#dependencyOn(path, this.#host.readFile(path));
  }

  /** Whether a service still gives that answer. */
  async holds([subject, hash]: Dependency): Promise<boolean> {
    const answer = await askAgain(subject, this.#host);
    return answer !== undefined && hashOf(answer) === hash;
  }

  filesHold(dependencies: readonly Dependency[]): boolean {
    return dependencies.every(([subject, hash]) => this.dependencyOn(resolve(this.#host.root, subject))[1] === hash);
  }

  #dependencyOn(path: string, text: string | undefined): Dependency {
    const last = this.#lastReads.get(path);
    if (last && last.text === text) return last.dependency;
    const dependency = [relative(this.#host.root, path), hashOf(text)] as const;
    this.#lastReads.set(path, { text, dependency });
    return dependency;
  }
}
