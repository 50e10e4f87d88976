// `ecotone/api`: Ecotone for programs. docs/api.md describes it.
export { EcotoneError, type ErrorCode } from "./error.js";
export { openProject, type Project } from "./project.js";
export { renderDiagnostics } from "./render.js";
export type {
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
  RenderOptions,
  Tree,
  TreeNode,
} from "./types.js";
