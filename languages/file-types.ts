import type { Parser } from "../analyzer/source-file.js";
import { isJsPath } from "./js/dialect.js";

/** A kind of file that can be linted. */
export interface FileType {
  /** The configuration section that governs it. */
  readonly section: "javascript" | "json" | "css" | "graphql" | "html";
  /** Imports the parser, so that a run pays only for the languages that it meets. */
  loadParser(): Promise<Parser>;
}

const JAVASCRIPT: FileType = {
  section: "javascript",
  loadParser: async () => (await import("./js/parser/parse.js")).parseJs,
};

export function fileTypeOf(path: string): FileType | undefined {
  return isJsPath(path) ? JAVASCRIPT : undefined;
}
