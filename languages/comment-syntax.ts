import type { SourceFile } from "../analyzer/source-file.js";

/** How a language writes a comment at an offset, where one can stand without changing what the code means. */
export interface CommentSyntax {
  /** For a line of its own, above the line whose code starts at `offset`. */
  ownLine(file: SourceFile, offset: number, content: string): string | undefined;
  /** For the middle of a line, directly before `offset`. */
  inline?(file: SourceFile, offset: number, content: string): string | undefined;
}
