import { existsSync } from "node:fs";
import { join } from "node:path";
import { concernOf, isFromRule } from "../analyzer/category.js";
import type { Host, Source } from "../analyzer/host.js";
import { ProjectHost } from "../analyzer/project-host.js";
import { builtinPlugins } from "../rules/registry.generated.js";
import type { Baseline } from "./baseline/baseline.js";
import { BASELINE_NAME } from "./baseline/name.js";
import { type FileSettings, openProject, type Project, type ProjectOptions } from "./configuration/project.js";
import type { DecodedText } from "./files/decode.js";
import { hashOf, stampOf } from "./files/fingerprints.js";
import { readText, tryReadText } from "./files/read.js";
import { Footprint } from "./footprint/footprint.js";
import { ResultCache } from "./incremental/result-cache.js";
import type { CacheHome } from "./incremental/store.js";
import { Tracker } from "./incremental/tracker.js";
import { attachFixes } from "./pipeline/attach-fixes.js";
import type { BiomePartner } from "./pipeline/biome/partner.js";
import type { EslintGuest } from "./pipeline/eslint/guest.js";
import type { EslintStep } from "./pipeline/eslint/step.js";
import type { Examination, ExamineOptions, Examiner } from "./pipeline/examination.js";
import { describeCrash, describeReadError } from "./pipeline/file-errors.js";
import { type BatchOptions, processFiles } from "./pipeline/process-files.js";
import { processText } from "./pipeline/process-text.js";
import { isForEslintAlone, type Steps, stepsFor } from "./pipeline/steps.js";
import { PluginRuntime, type RuntimeOptions } from "./plugins/runtime.js";
import type { Problem } from "./problem.js";
import { type Diagnostic, type FileResult, locateFindings, skipped, type TextResult } from "./result.js";
import { joinNotices } from "./service-notices.js";
import type { Task } from "./task.js";

export interface WorkspaceOptions extends Omit<ProjectOptions, "builtins" | "loadPlugin">, RuntimeOptions {
  /** Receives all that plugins load and read, even when opening then fails. */
  readonly footprint?: Footprint;
  /** Where results are kept between runs. */
  readonly cacheHome?: CacheHome | undefined;
  /** Report the findings that the baseline records, too. */
  readonly ignoresBaseline?: boolean;
}

/** An open project. The command line, the API and the servers all go through it. Paths are absolute. */
export class Workspace implements Examiner {
  readonly project: Project;
  /** All that the plugins have loaded and read. When it has changed, open the workspace again. */
  readonly footprint: Footprint;
  /** What it was opened with, for another thread to open it again. */
  readonly options: WorkspaceOptions;
  /** What rules see of other files. Whoever keeps a workspace open tells it of changes. */
  readonly host: ProjectHost;
  /** Awaited before the work on each text, for a server that has to show that it is alive. */
  beforeEachText: (() => Promise<void> | undefined) | undefined;
  readonly #plugins: PluginRuntime;
  readonly #baseline: Baseline | undefined;
  readonly #cacheHome: CacheHome | undefined;
  #tracker: Tracker | undefined;
  #partner: Promise<BiomePartner> | undefined;
  #eslint: Promise<EslintGuest> | undefined;

  private constructor(
    { cacheHome, ...options }: WorkspaceOptions,
    project: Project,
    plugins: PluginRuntime,
    baseline?: Baseline,
  ) {
    this.options = options;
    this.project = project;
    this.footprint = plugins.footprint;
    this.#plugins = plugins;
    this.host = new ProjectHost(project.root, tryReadText);
    this.#baseline = baseline;
    this.#cacheHome = cacheHome;
  }

  /** Throws `ConfigurationError`. */
  static async open({ footprint = new Footprint(), outlineHome, ...options }: WorkspaceOptions): Promise<Workspace> {
    const plugins = new PluginRuntime(footprint, { outlineHome, isInEditor: options.isInEditor });
    const project = await openProject({
      ...options,
      builtins: builtinPlugins,
      loadPlugin: (specifier, fromDirectory, root) => plugins.open(specifier, fromDirectory, root),
    });
    const baseline = options.ignoresBaseline ? undefined : await openBaseline(project.root);
    return new Workspace(options, project, plugins, baseline);
  }

  get hasGuardedRules(): boolean {
    return this.#plugins.supervisor !== undefined;
  }

  /** `host` as rules get it, with the plugins' rules under guard. */
  hostForRules(host: Host = this.host): Host {
    return this.#plugins.supervisor?.oversee(host, () => this.host.reset()) ?? host;
  }

  /** Gives the rules that were stopped for taking too long another try. */
  pardonRules(): void {
    this.#plugins.supervisor?.pardon();
  }

  /** What is configured and does not run, and what the services could not see. The list grows as files are processed. */
  get notices(): Problem[] {
    return [...this.project.notices, ...joinNotices(this.host.notices.values())];
  }

  /** Records what results rest on, from its first use onwards. */
  get tracker(): Tracker {
    this.#tracker ??= new Tracker(this.host);
    return this.#tracker;
  }

  /** Between two uses: tells the services of changes to what they know from their notes, and so have never read. */
  catchUpOnNotes(): void {
    this.#tracker?.notebook.catchUp();
  }

  /** The link to the project's Biome. It is loaded when a file first needs it. */
  partner(): Promise<BiomePartner> {
    this.#partner ??= import("./pipeline/biome/partner.js").then(({ BiomePartner }) => new BiomePartner(this));
    return this.#partner;
  }

  /** The project's ESLint. It is loaded when a file first needs it. */
  eslint(): Promise<EslintGuest> {
    this.#eslint ??= import("./pipeline/eslint/guest.js").then(
      async ({ EslintGuest }) =>
        new EslintGuest(await this.#plugins.loader(), this.host, this.options.isInEditor === true),
    );
    return this.#eslint;
  }

  hideKnown<Result extends TextResult>(path: string, text: string, result: Result): Result {
    return this.#baseline?.hideKnown(path, text, result) ?? result;
  }

  /** Stops the type checker, if it was started. */
  close(): void {
    this.host.reset();
  }

  /** The earlier results of `task`, if there is a place for them. Open it once the files are collected. */
  async openCache(task: Task, fileCount: number): Promise<ResultCache | undefined> {
    const { only, skip, ignoresBaseline } = this.options;
    const store = this.#cacheHome?.(this.project.root, [task, only, skip, ignoresBaseline], fileCount);
    this.#plugins.onStray = () => store?.clear();
    return store && ResultCache.open(this, store);
  }

  /** Carries out the task on each file, and writes those that it changes. */
  processFiles(paths: readonly string[], task: Task, options: BatchOptions = {}): AsyncGenerator<FileResult> {
    return processFiles(this, paths, task, options);
  }

  /**
   * Reads a file and carries out Ecotone's own part of the task, without writing. This is one step of `processFiles`.
   */
  async examineFile(path: string, task: Task, { isTracked, restrict }: ExamineOptions = {}): Promise<Examination> {
    const settings = await this.project.settingsFor(path);
    const steps = stepsFor(path, settings, task);
    if (!steps) return { path, status: "disabled", diagnostics: [] };
    if (isForEslintAlone(steps) && !(await this.#eslintStep(path, steps, false))) {
      const evidence = { stamp: "", hash: "", traces: this.footprint.takeNew(), reads: [], answers: [], notices: [] };
      return { path, status: "disabled", diagnostics: [], evidence: isTracked ? evidence : undefined };
    }

    // Taken before reading, so that a change in between cannot go unnoticed.
    const stamp = isTracked ? stampOf(path) : "";
    let original: DecodedText;
    try {
      original = readText(path, settings.maxSize);
    } catch (error) {
      return { path, ...skipped(describeReadError(error, task)) };
    }
    const tracking = isTracked ? this.tracker.track() : undefined;
    const host = tracking?.host ?? this.host;
    const { output, ...result } = await this.#process(path, original, settings, task, restrict?.(host) ?? host);
    const evidence = tracking && {
      stamp,
      hash: hashOf(original.text),
      traces: this.footprint.takeNew(),
      ...tracking.reliance(),
    };
    return { path, ...result, evidence, rewrite: output === undefined ? undefined : { original, output } };
  }

  /** Carries out the task on `text` as if it were the content of `path`. Nothing is written. */
  async processText(path: string, text: string, task: Task): Promise<TextResult> {
    const settings = await this.project.settingsFor(path);
    if (!stepsFor(path, settings, task)?.biome) return this.#process(path, { text }, settings, task);
    const own = (version: string, part: Task): Promise<TextResult> =>
      this.#process(path, { text: version }, settings, part);
    return (await this.partner()).processText(path, text, settings, task, own);
  }

  /** The same diagnostics of `text`, each with its fix if it has one. */
  async attachFixes(
    path: string,
    text: string,
    diagnostics: readonly Diagnostic[],
    host: Host = this.host,
  ): Promise<readonly Diagnostic[]> {
    // A file that was refused would only be refused again.
    if (!diagnostics.some((each) => isFromRule(each) || concernOf(each) === "format")) return diagnostics;
    const settings = await this.project.settingsFor(path);
    if (this.beforeEachText) await this.beforeEachText();
    if (diagnostics.some(isFromRule)) await this.#plugins.loadCode();
    return attachFixes(
      { path, text, configuration: settings.configuration, host: this.hostForRules(host) },
      settings,
      diagnostics,
      async () => (await this.partner()).formattedText(path, text, settings),
    );
  }

  async #eslintStep(path: string, { eslint }: Steps, hasBom: boolean): Promise<EslintStep | undefined> {
    return eslint && (await this.eslint()).stepFor(path, eslint, hasBom);
  }

  async #process(
    path: string,
    { text, hasBom = false }: { readonly text: string; readonly hasBom?: boolean },
    settings: FileSettings,
    task: Task,
    host: Host = this.host,
  ): Promise<TextResult> {
    if (this.beforeEachText) await this.beforeEachText();
    if (task.lint || task.assist) await this.#plugins.loadCode();
    const steps = stepsFor(path, settings, task);
    const eslint = steps && (await this.#eslintStep(path, steps, hasBom));
    if (steps && !eslint && isForEslintAlone(steps)) return { status: "disabled", diagnostics: [] };
    try {
      const source = { path, text, configuration: settings.configuration, host: this.hostForRules(host) };
      const own = (version: Source): Promise<TextResult> => processText(version, settings, task);
      const found = await (eslint ? eslint.around(own, source, task) : own(source));
      const strays = await this.#plugins.supervisor?.settle(path, found.diagnostics);
      const result = strays?.length
        ? { ...found, diagnostics: [...locateFindings(strays, text), ...found.diagnostics] }
        : found;
      // An entry excuses one finding, so the baseline waits for Biome's.
      return steps?.biome ? result : this.hideKnown(path, result.output ?? text, result);
    } catch (error) {
      return skipped(describeCrash(error));
    }
  }
}

async function openBaseline(root: string): Promise<Baseline | undefined> {
  if (!existsSync(join(root, BASELINE_NAME))) return undefined;
  const { Baseline } = await import("./baseline/baseline.js");
  return Baseline.read(root);
}
