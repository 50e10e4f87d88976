import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Source } from "../analyzer/host.js";
import { ProjectHost } from "../analyzer/project-host.js";
import { builtinPlugins } from "../rules/registry.generated.js";
import type { Baseline } from "./baseline/baseline.js";
import { BASELINE_NAME } from "./baseline/name.js";
import { type FileSettings, openProject, type Project, type ProjectOptions } from "./configuration/project.js";
import { attachFixes } from "./process/attach-fixes.js";
import { describeCrash, describeReadError, describeWriteError } from "./process/file-errors.js";
import { processText } from "./process/process-text.js";
import { type Diagnostic, type FileResult, skipped, type TextResult } from "./process/result.js";
import { stepsFor } from "./process/steps.js";
import type { Task } from "./process/task.js";
import type { DecodedText } from "./text/decode.js";
import { readText, tryReadText } from "./text/read.js";
import { rewriteText } from "./text/write.js";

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
  readonly #host: ProjectHost;
  readonly #baseline: Baseline | undefined;

  private constructor(project: Project, pluginSources: ReadonlySet<string>, baseline: Baseline | undefined) {
    this.#baseline = baseline;
    this.project = project;
    this.pluginSources = pluginSources;
    this.#host = new ProjectHost(project.root, tryReadText);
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
    return new Workspace(project, pluginSources, ignoresBaseline ? undefined : await openBaseline(project.root));
  }

  /** Reads a file, carries out the task, and writes the file if the task changed it. */
  async processFile(path: string, task: Task): Promise<FileResult> {
    const settings = await this.project.settingsFor(path);
    if (!stepsFor(path, settings, task)) return { path, status: "disabled", diagnostics: [] };

    let original: DecodedText;
    try {
      original = readText(path, settings.maxSize);
    } catch (error) {
      return { path, ...skipped(describeReadError(error, task)) };
    }
    const { output, ...result } = await this.#process(path, original.text, settings, task);
    if (output === undefined) return { path, ...result };

    try {
      rewriteText(path, original, output);
      this.#host.forget(path);
      return { path, ...result, isChanged: true };
    } catch (error) {
      const unwritten = await this.processFile(path, { ...task, fix: undefined, suppress: undefined });
      return { ...unwritten, diagnostics: [describeWriteError(error), ...unwritten.diagnostics] };
    }
  }

  /** Carries out the task on `text` as if it were the content of `path`. Nothing is written. */
  async processText(path: string, text: string, task: Task): Promise<TextResult> {
    return this.#process(path, text, await this.project.settingsFor(path), task);
  }

  /** The same diagnostics of `text`, each with its fix if it has one. */
  async attachFixes(path: string, text: string, diagnostics: readonly Diagnostic[]): Promise<readonly Diagnostic[]> {
    // A file that was refused would only be refused again.
    if (!diagnostics.some(({ category }) => /^(lint\/|assist\/|format$)/.test(category))) return diagnostics;
    const settings = await this.project.settingsFor(path);
    return attachFixes(this.#sourceOf(path, text, settings), settings, diagnostics);
  }

  async #process(path: string, text: string, settings: FileSettings, task: Task): Promise<TextResult> {
    try {
      const result = await processText(this.#sourceOf(path, text, settings), settings, task);
      return this.#baseline?.hideKnown(path, result.output ?? text, result) ?? result;
    } catch (error) {
      return skipped(describeCrash(error));
    }
  }

  #sourceOf(path: string, text: string, { configuration }: FileSettings): Source {
    return { path, text, configuration, host: this.#host };
  }
}

async function openBaseline(root: string): Promise<Baseline | undefined> {
  if (!existsSync(join(root, BASELINE_NAME))) return undefined;
  const { Baseline } = await import("./baseline/baseline.js");
  return Baseline.read(root);
}
