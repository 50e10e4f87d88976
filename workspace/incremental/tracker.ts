import { relative, resolve } from "node:path";
import { calendar } from "../../analyzer/calendar.js";
import type { Host, SharedService, SharedValue } from "../../analyzer/host.js";
import type { ProjectHost } from "../../analyzer/project-host.js";
import { hashOf } from "../files/fingerprints.js";
import type { Dependency, Reliance } from "../result.js";

const SERVICES: Readonly<Record<string, () => Promise<SharedService<SharedValue>>>> = {
  calendar: async () => calendar,
  modules: async () => (await import("../../languages/js/modules/graph.js")).moduleGraph,
  types: async () => (await import("../../languages/js/types/programs.js")).programs,
};

/** Records what analyses ask of the host, and asks the same again when a later run wants to reuse their results. */
export class Tracker {
  readonly #host: ProjectHost;
  readonly #lastReads = new Map<string, { readonly text: string | undefined; readonly dependency: Dependency }>();
  #learnt: Dependency[] = [];

  constructor(host: ProjectHost) {
    this.#host = host;
    host.observer = {
      fileRead: (path, text) => void this.#learnt.push(this.#dependencyOn(path, text)),
      answered: (service, question, answer) => void this.#learnt.push([`${service}\0${question}`, hashOf(answer)]),
    };
  }

  /** A host for one analysis, and afterwards what that relied on. */
  track(): { readonly host: Host; reliance(): Reliance } {
    const reads = new Set<Dependency>();
    let usesShared = false;
    const host: Host = {
      root: this.#host.root,
      readFile: (path) => {
        const text = this.#host.readFile(path);
        reads.add(this.#dependencyOn(path, text));
        return text;
      },
      share: (service) => {
        usesShared = true;
        return this.#host.share(service);
      },
    };
    return { host, reliance: () => ({ reads: [...reads], usesShared, learnt: this.#takeLearnt() }) };
  }

  dependencyOn(path: string): Dependency {
    return this.#dependencyOn(path, this.#host.readFile(path));
  }

  /** Whether every dependency is as it was. Files go first, since a service may be slow to start. */
  async holds(dependencies: readonly Dependency[]): Promise<boolean> {
    const questions = dependencies.filter(([subject]) => subject.includes("\0"));
    if (!this.filesHold(dependencies.filter(([subject]) => !subject.includes("\0")))) return false;
    try {
      for (const [subject, hash] of questions) {
        const name = subject.slice(0, subject.indexOf("\0"));
        const service = await SERVICES[name]?.();
        if (!service || hashOf(this.#host.share(service).answer(subject.slice(name.length + 1))) !== hash) return false;
      }
      return true;
    } catch {
      // The rules will meet the same failure, and report it.
      return false;
    }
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

  #takeLearnt(): Dependency[] {
    const learnt = this.#learnt;
    this.#learnt = [];
    return learnt;
  }
}
