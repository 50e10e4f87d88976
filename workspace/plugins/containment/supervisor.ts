import { setImmediate as nextTurn } from "node:timers/promises";
import { splitCategory } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import type { Guard, Host, Source } from "../../../analyzer/host.js";
import type { ActiveRule } from "../../../analyzer/rule-set.js";
import { isBuiltinGroup } from "../../configuration/loading/plugins.js";
import { WatchedBuiltins } from "../../footprint/builtins.js";
import { Footprint } from "../../footprint/footprint.js";
import { asEngine, asPlugin } from "./scope.js";
import { Strays } from "./strays.js";
import { Watchdog } from "./watchdog.js";

export interface SupervisorOptions {
  readonly footprint?: Footprint;
  readonly strays?: Strays;
  /** An editor has less time, and meets the same file with each keystroke. */
  readonly isInEditor?: boolean | undefined;
}

/** Runs plugins' rules so that none can end the process or hold it for ever. */
export class Supervisor implements Guard {
  readonly #footprint: Footprint;
  readonly #builtins: WatchedBuiltins;
  readonly #strays: Strays;
  readonly #watchdog: Watchdog;
  readonly #covered = new Map<string, boolean>();
  /** The files on which rules have run, and whose result has yet to ask for its strays. */
  readonly #unsettled = new Set<string | undefined>();

  constructor({ footprint = new Footprint(), strays = new Strays(), isInEditor }: SupervisorOptions = {}) {
    this.#footprint = footprint;
    this.#builtins = new WatchedBuiltins(footprint);
    this.#strays = strays;
    this.#watchdog = new Watchdog(isInEditor);
  }

  /** `host`, for rules that run under this supervisor. `resetServices` stops its type checker. */
  oversee(host: Host, resetServices: () => void): Host {
    this.#watchdog.resetServices = resetServices;
    return {
      root: host.root,
      profiler: host.profiler,
      guard: this,
      readFile: (path) => host.readFile(path),
      share: (service) => {
        if (service.spansFiles) this.#watchdog.noteQuestionAcrossFiles();
        return asEngine(() => host.share(service));
      },
      dependOn: (service, question) => {
        if (service.spansFiles) this.#watchdog.noteQuestionAcrossFiles();
        asEngine(() => host.dependOn(service, question));
      },
      notify: (notice) => host.notify(notice),
    };
  }

  /**
   * What has failed behind the rules' backs, besides what is `known`. Ask after each text. What has come too late for its
   * own file's result goes with the next.
   */
  async settle(path: string, known: readonly { readonly message: string }[]): Promise<Finding[]> {
    // A rejection that nothing handles is known only once the event loop turns.
    await nextTurn();
    this.#unsettled.delete(path);
    return this.#strays.take((origin) => !this.#unsettled.has(origin), known);
  }

  pardon(): void {
    this.#watchdog.pardon();
  }

  covers({ category }: ActiveRule): boolean {
    let isCovered = this.#covered.get(category);
    if (isCovered === undefined) {
      isCovered = !isBuiltinGroup(splitCategory(category).group ?? "");
      this.#covered.set(category, isCovered);
    }
    return isCovered;
  }

  refusalOf(active: ActiveRule, source: Source): Finding | undefined {
    return this.#watchdog.refusalOf(active, source);
  }

  run(rules: readonly ActiveRule[], source: Source, runRule: (rule: ActiveRule) => void): boolean {
    this.#unsettled.add(source.path);
    return this.#watchdog.run(rules, source, (active) => {
      const fail = (error: unknown): void => this.#strays.add(`The rule ${active.category}`, error, source.path);
      asPlugin({ footprint: this.#footprint, builtins: this.#builtins, fail }, () => runRule(active));
    });
  }

  runWithOthers<Result>(rules: readonly ActiveRule[], source: Source, analyze: () => Result): Promise<Result> {
    return this.#watchdog.runWithOthers(rules, source, analyze);
  }
}
