import type { FixKind } from "../analyzer/rule.js";
import type { Comment, Range } from "../analyzer/syntax.js";
import type { Diagnostic as AnyDiagnostic } from "../workspace/index.js";

/** A finding. `start` and `end` are UTF-16 offsets; `from` and `to` count lines and code points from 1. */
export type Diagnostic = Omit<AnyDiagnostic, "suppressAt">;

/** Something wrong that no rule found, such as a mistake in the configuration or a missing file. */
export interface Problem extends Diagnostic {
  /** Absolute. */
  readonly path?: string;
}

/** The options of `openProject`. */
export interface OpenOptions {
  /** Where the search for a configuration starts, and relative paths too. By default, the working directory. */
  readonly cwd?: string;
  /** A configuration file, or its directory, to use instead of searching. */
  readonly configPath?: string;
  /** The content of a biome.json, to use instead of any file. */
  readonly configuration?: object;
  /** As `--only`. */
  readonly only?: readonly string[];
  /** As `--skip`. */
  readonly skip?: readonly string[];
}

/** Which file a text stands for. */
export interface ContentOptions {
  /** Decides the language and the settings. The file need not exist. */
  readonly filePath: string;
}

/** The options of `lintContent` and `lintFiles`. */
export interface LintOptions {
  /** Apply the safe fixes, or the unsafe ones too. */
  readonly fix?: FixKind;
  /** Run the assists too, such as `organizeImports`. */
  readonly assist?: boolean;
}

/** The options of `formatContent`. */
export interface FormatOptions extends ContentOptions {
  /** Format only the lines that these UTF-16 offsets touch. */
  readonly range?: Range;
}

/** What became of one file. */
export interface FileResult {
  /** Absolute. */
  readonly path: string;
  /** `skipped` could not be checked, and a diagnostic says why. For `disabled`, the configuration leaves nothing to do. */
  readonly status: "checked" | "skipped" | "disabled";
  /** What is left after any fixes, in source order. */
  readonly diagnostics: readonly Diagnostic[];
  readonly isChanged: boolean;
}

/** What became of a text that was given instead of a file. */
export interface ContentResult extends FileResult {
  /** The text after fixing or formatting, which the diagnostics refer to. */
  readonly content: string;
}

/** What `lintFiles` gives. */
export interface FilesResult {
  /** Sorted by path. */
  readonly files: readonly FileResult[];
  /** Paths that could not be visited, and a notice of what is configured but does not run. */
  readonly problems: readonly Problem[];
}

/** A node as rules see it, without `parent`. */
export interface TreeNode extends Range {
  readonly type: string;
  readonly [key: string]: unknown;
}

/** The syntax tree of one language in a file. */
export interface Tree {
  /** `js`, `css`, `json` or `graphql`. */
  readonly language: string;
  readonly root: TreeNode;
  readonly comments: readonly Comment[];
}

/** What `parse` gives. */
export interface ParseResult {
  /** One for each language in the file. */
  readonly trees: readonly Tree[];
  /** The syntax errors. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The options of `renderDiagnostics`. */
export interface RenderOptions {
  /** The path to show in each heading. */
  readonly filePath?: string;
  /** The text that the diagnostics refer to. Without it, no code is shown. */
  readonly content?: string;
  /** Use a terminal's colours. */
  readonly colors?: boolean;
}
