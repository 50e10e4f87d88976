import type { CommentSyntax } from "../comment-syntax.js";

/** A string can go on over a line break that is escaped, and so can the address in `url(`. */
const CONTINUES_TOKEN = /(\\\r?\n[ \t]*|\burl\(\s*)$/i;
const LOOK_BACK = 200;

export const cssComments: CommentSyntax = {
  ownLine({ text }, offset, content) {
    // `@charset` only counts as the very first bytes of a file.
    if (offset === 0 && text.startsWith("@charset")) return undefined;
    return CONTINUES_TOKEN.test(text.slice(Math.max(0, offset - LOOK_BACK), offset)) ? undefined : `/* ${content} */`;
  },

  // Elsewhere the comment might split a token or a selector.
  inline: (file, offset, content) =>
    file.nodes("Declaration", "StyleRule", "AtRule").some(({ start }) => start === offset)
      ? `/* ${content} */ `
      : undefined,
};
