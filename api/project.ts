import { resolve } from "node:path";
import { applyEdits } from "../analyzer/edits/edit.js";
import {
  admitContent,
  ConfigurationError,
  FORMAT_TASK,
  formatContent,
  LiveWorkspace,
  locateProblem,
  type Problem as RawProblem,
  shiftDiagnostic,
  statOf,
  type Task,
  type TextResult,
  tryReadText,
  type Workspace,
} from "../workspace/index.js";
import {
  BOOLEAN,
  expectArgument,
  expectOptions,
  FIX_KIND,
  NAMES,
  OBJECT,
  optional,
  PATH,
  rangeWithin,
  TEXT,
} from "./arguments.js";
import { EcotoneError } from "./error.js";
import { parseContent } from "./parse.js";
import type {
  ContentOptions,
  ContentResult,
  Diagnostic,
  FileResult,
  FilesResult,
  FormatOptions,
  LintOptions,
  OpenOptions,
  ParseResult,
  Problem,
} from "./types.js";

/** An open project. Each call sees the configuration, the plugins and the files as they are on disk at that time. */
export interface Project {
  /** The directory of the root configuration when the project was opened. */
  readonly root: string;
  /** Lints `text` as if it were the content of `filePath`. Nothing is written. */
  lintContent(text: string, options: ContentOptions & LintOptions): Promise<ContentResult>;
  /** Lints files and directories. With `fix`, it writes the files. */
  lintFiles(paths: readonly string[], options?: LintOptions): Promise<FilesResult>;
  /** Formats `text`. Where it cannot, the content stays and a diagnostic says why. */
  formatContent(text: string, options: FormatOptions): Promise<ContentResult>;
  /** The syntax trees of `text`. */
  parse(text: string, options: ContentOptions): Promise<ParseResult>;
  /** Waits for the calls under way, and stops the type checker. */
  close(): Promise<void>;
}

const LINT_OPTIONS = { fix: optional(FIX_KIND), assist: optional(BOOLEAN) };
const OPEN_OPTIONS = {
  cwd: optional(["a directory", (value) => typeof value === "string" && statOf(value)?.isDirectory() === true]),
  configPath: optional(PATH),
  configuration: optional(OBJECT),
  only: optional(NAMES),
  skip: optional(NAMES),
};

/** Loads a configuration and its plugins. */
export async function openProject(options: OpenOptions = {}): Promise<Project> {
  expectOptions(options, OPEN_OPTIONS);
  const { configPath, configuration, only, skip } = options;
  if (configuration && configPath) {
    throw new EcotoneError("INVALID_ARGUMENT", "Give either `configuration` or `configPath`, not both.");
  }
  const cwd = resolve(options.cwd ?? ".");
  const live = new LiveWorkspace({ cwd, configPath, inline: configuration && asJson(configuration), only, skip });
  let isClosed = false;

  async function use<Result>(work: (workspace: Workspace) => Promise<Result>): Promise<Result> {
    if (isClosed) throw new EcotoneError("CLOSED", "The project is closed.");
    try {
      return await live.use(work);
    } catch (error) {
      if (!(error instanceof ConfigurationError)) throw error;
      throw new EcotoneError("INVALID_CONFIGURATION", error.message, plain(error.problems.map(toProblem)));
    }
  }

  return {
    root: await use(async ({ project }) => project.root),

    async lintContent(text, options) {
      expectArgument("text", text, TEXT);
      expectOptions(options, { filePath: PATH, ...LINT_OPTIONS });
      return use((workspace) => lintContent(workspace, resolve(cwd, options.filePath), text, taskOf(options)));
    },

    async lintFiles(paths, options = {}) {
      expectArgument("paths", paths, NAMES);
      expectOptions(options, LINT_OPTIONS);
      return use((workspace) => lintFiles(workspace, paths, taskOf(options)));
    },

    async formatContent(text, options) {
      expectArgument("text", text, TEXT);
      expectOptions(options, { filePath: PATH, range: optional(rangeWithin(text)) });
      const path = resolve(cwd, options.filePath);
      return use(async (workspace) => {
        const content = await admitContent(workspace, path, text, FORMAT_TASK);
        if ("status" in content) return contentResult(path, text, content);
        const { edits, ...result } = await formatContent(content, options.range);
        return contentResult(path, text, { ...result, output: applyEdits(text, edits) });
      });
    },

    async parse(text, options) {
      expectArgument("text", text, TEXT);
      expectOptions(options, { filePath: PATH });
      const { trees, diagnostics } = await use((each) => parseContent(each, resolve(cwd, options.filePath), text));
      return { trees, diagnostics: plain(diagnostics) };
    },

    close() {
      isClosed = true;
      return live.close();
    },
  };
}

async function lintContent(workspace: Workspace, path: string, text: string, task: Task): Promise<ContentResult> {
  const content = await admitContent(workspace, path, text, task);
  if ("status" in content) return contentResult(path, text, content);
  const { source, bom } = content;
  const { status, diagnostics, output = source.text } = await workspace.processText(path, source.text, task);
  const withFixes = await workspace.attachFixes(path, output, diagnostics);
  const shifted = withFixes.map((each) => shiftDiagnostic(each, bom));
  return contentResult(path, text, { status, diagnostics: shifted, output: bom + output });
}

async function lintFiles(workspace: Workspace, paths: readonly string[], task: Task): Promise<FilesResult> {
  const collected = await workspace.project.collectFiles(paths);
  const files: FileResult[] = [];
  const cache = await workspace.openCache(task, collected.files.length);
  for await (const result of workspace.processFiles(collected.files, task, { cache })) {
    const { path, status, diagnostics, isChanged = false } = result;
    const text = diagnostics.length > 0 ? tryReadText(path) : undefined;
    const withFixes =
      text === undefined ? diagnostics : await (cache ?? workspace).attachFixes(path, text, diagnostics);
    files.push({ path, status, diagnostics: exported(withFixes), isChanged });
  }
  cache?.save();
  return { files, problems: plain([...collected.problems, ...workspace.notices].map(toProblem)) };
}

function taskOf({ fix, assist }: LintOptions): Task {
  return { lint: true, assist, fix };
}

function contentResult(path: string, text: string, { status, diagnostics, output = text }: TextResult): ContentResult {
  return { path, status, diagnostics: exported(diagnostics), isChanged: output !== text, content: output };
}

function exported(diagnostics: TextResult["diagnostics"]): Diagnostic[] {
  return plain(diagnostics.map(({ suppressAt: _internal, ...diagnostic }) => diagnostic));
}

function toProblem(problem: RawProblem): Problem {
  return { path: problem.path, ...locateProblem(problem) };
}

function asJson(configuration: object): object {
  try {
    return plain(configuration);
  } catch (error) {
    throw new EcotoneError("INVALID_ARGUMENT", `\`configuration\` must be JSON data. ${(error as Error).message}`);
  }
}

/** Without `undefined` members, and without strings that are views of a whole source text. */
function plain<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}
