import type { CommentSyntax } from "../comment-syntax.js";

/** No token spans lines. In a dialect without comments the result does not parse, and is therefore not written. */
export const jsonComments: CommentSyntax = {
  ownLine: (_file, _offset, content) => `// ${content}`,
};
