import type { CommentSyntax } from "./comment-syntax.js";
import { cssComments } from "./css/suppression-comment.js";
import { graphqlComments } from "./graphql/suppression-comment.js";
import { jsComments } from "./js/suppression-comment.js";
import { jsonComments } from "./json/suppression-comment.js";

/** By the language of a parsed file rather than by file type, since one file may embed several. */
export const COMMENT_SYNTAXES: Readonly<Record<string, CommentSyntax>> = {
  js: jsComments,
  css: cssComments,
  json: jsonComments,
  graphql: graphqlComments,
};
