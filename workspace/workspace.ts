import { existsSync } from "node:fs";
import { join } from "node:path";
import { concernOf, isFromRule } from "../analyzer/category.js";
import type { Host } from "../analyzer/host.js";
import { ProjectHost } from "../analyzer/project-host.js";
import { builtinPlugins } from "../rules/registry.generated.js";
import type { Baseline } from "./baseline/baseline.js";
import { BASELINE_NAME } from "./baseline/name.js";
import { type FileSettings, openProject, type Project, type ProjectOptions } from "./configuration/project.js";
import type { DecodedText } from "./files/decode.js";
import { readText, tryReadText } from "./files/read.js";
import { rewriteText } from "./files/write.js";
import { hashOf, stampOf } from "./incremental/fingerprints.js";
import { Tracker } from "./incremental/tracker.js";
import { attachFixes } from "./pipeline/attach-fixes.js";
import { describeCrash, describeReadError, describeWriteError } from "./pipeline/file-errors.js";
import { processText } from "./pipeline/process-text.js";
import { stepsFor } from "./pipeline/steps.js";
import { makeRoomFor } from "./pipeline/tuning.js";
import { type Diagnostic, type FileResult, skipped, type TextResult } from "./result.js";
import type { Task } from "./task.js";

export interface WorkspaceOptions extends Omit<ProjectOptions, "builtins" | "loadPlugin"> {
  /** Receives the files that plugins import, even when opening then fails. */
  readonly pluginSources?: Set<string>;
  /** Report the findings that the baseline records, too. */
  readonly ignoresBaseline?: boolean;
}

/** An open project. The command line, the API and the servers all go through it. Paths are absolute. */
export class Workspace {
  readonly project: Project;
  /** Every file that the plugins are made of. When one changes, open the workspace again. */
  readonly pluginSources: ReadonlySet<string>;
  /** What it was opened with, for another thread to open it again. */
  readonly options: WorkspaceOptions;
  /** What rules see of other files. Whoever keeps a workspace open tells it of changes. */
  readonly host: ProjectHost;
  /** Awaited before the work on each text, for a server that has to show that it is alive. */
  beforeEachText: (() => Promise<void> | undefined) | undefined;
  readonly #baseline: Baseline | undefined;
  #tracker: Tracker | undefined;

  private constructor(
    options: WorkspaceOptions,
    project: Project,
    pluginSources: ReadonlySet<string>,
    baseline?: Baseline,
  ) {
    this.options = options;
    this.project = project;
    this.pluginSources = pluginSources;
    this.host = new ProjectHost(project.root, tryReadText);
    this.#baseline = baseline;
  }

  /** Throws `ConfigurationError`. */
  static async open({ pluginSources = new Set(), ignoresBaseline, ...options }: WorkspaceOptions): Promise<Workspace> {
    let load: ProjectOptions["loadPlugin"] | undefined;
    const project = await openProject({
      ...options,
      builtins: builtinPlugins,
      async loadPlugin(specifier, fromDirectory) {
        const { createPluginLoader } = await import("./plugins/load.js");
        load ??= createPluginLoader({ sourcePaths: pluginSources });
        return load(specifier, fromDirectory);
      },
    });
    const baseline = ignoresBaseline ? undefined : await openBaseline(project.root);
    return new Workspace({ ...options, ignoresBaseline }, project, pluginSources, baseline);
  }

  /** Records what results rest on, from its first use onwards. */
  get tracker(): Tracker {
    this.#tracker ??= new Tracker(this.host);
    return this.#tracker;
  }

  /** Stops the type checker, if it was started. */
  close(): void {
    this.host.reset();
  }

  /** Reads a file, carries out the task, and writes the file if the task changed it. */
  async processFile(path: string, task: Task, { isTracked = false } = {}): Promise<FileResult> {
    const settings = await this.project.settingsFor(path);
    if (!stepsFor(path, settings, task)) return { path, status: "disabled", diagnostics: [] };

    // Taken before reading, so that a change in between cannot go unnoticed.
    const stamp = isTracked ? stampOf(path) : "";
    let original: DecodedText;
    try {
      original = readText(path, settings.maxSize);
    } catch (error) {
      return { path, ...skipped(describeReadError(error, task)) };
    }
    makeRoomFor(original.text);
    const tracking = isTracked ? this.tracker.track() : undefined;
    const { output, ...result } = await this.#process(path, original.text, settings, task, tracking?.host);
    const evidence = tracking && { stamp, hash: hashOf(original.text), ...tracking.reliance() };
    if (output === undefined) return { path, ...result, evidence };

    try {
      rewriteText(path, original, output);
      this.host.forget(path);
      return { path, ...result, evidence, isChanged: true };
    } catch (error) {
      const unwritten = await this.processFile(path, { ...task, fix: undefined, suppress: undefined });
      return {
        ...unwritten,
        evidence,
        isChanged: false,
        diagnostics: [describeWriteError(error), ...unwritten.diagnostics],
      };
    }
  }

  /** Carries out the task on `text` as if it were the content of `path`. Nothing is written. */
  async processText(path: string, text: string, task: Task): Promise<TextResult> {
    return this.#process(path, text, await this.project.settingsFor(path), task);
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
    if (this.beforeEachText) await this.beforeEachText();
    const settings = await this.project.settingsFor(path);
    return attachFixes({ path, text, configuration: settings.configuration, host }, settings, diagnostics);
  }

  async #process(
    path: string,
    text: string,
    settings: FileSettings,
    task: Task,
    host: Host = this.host,
  ): Promise<TextResult> {
    if (this.beforeEachText) await this.beforeEachText();
    try {
      const result = await processText({ path, text, configuration: settings.configuration, host }, settings, task);
      return this.#baseline?.hideKnown(path, result.output ?? text, result) ?? result;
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
