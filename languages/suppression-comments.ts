import type { SourceFile } from "../analyzer/source-file.js";
import { cssComments } from "./css/suppression-comment.js";
import { graphqlComments } from "./graphql/suppression-comment.js";
import { jsComments } from "./js/suppression-comment.js";
import { jsonComments } from "./json/suppression-comment.js";

/** How a language writes a comment at an offset, where one can stand without changing what the code means. */
export interface CommentSyntax {
  /** For a line of its own, above the line whose code starts at `offset`. */
  ownLine(file: SourceFile, offset: number, content: string): string | undefined;
  /** For the middle of a line, directly before `offset`. */
  inline?(file: SourceFile, offset: number, content: string): string | undefined;
}

/** By the language of a parsed file rather than by file type, since one file may embed several. */
export const COMMENT_SYNTAXES: Readonly<Record<string, CommentSyntax>> = {
  js: jsComments,
  css: cssComments,
  json: jsonComments,
  graphql: graphqlComments,
};
