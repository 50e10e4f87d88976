import { declareLintRule, replace } from "ecotone";
import { ast } from "ecotone/js";

/** A block comment, or a line comment that is not the `://` of a URL. */
const COMMENT = /\/\*[\s\S]*?\*\/|(?<!:)\/\/.*/g;

/**
 * Disallow comments that JSX takes for text.
 *
 * Between tags, `//` starts no comment: it is shown on the page. A comment there needs braces.
 *
 * The fix is unsafe because the text may be meant to be shown.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <footer>// add the imprint</footer>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <footer>{
 *   // add the imprint
 * }</footer>;
 * ```
 */
export default declareLintRule({
  name: "noCommentText",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "react/jsx-no-comment-textnodes" }],
  query: ast("JSXText"),

  run({ node, file }) {
    if (!node.value.includes("/")) return;
    return [...file.slice(node).matchAll(COMMENT)].map(({ 0: text, index }) => ({
      start: node.start + index,
      end: node.start + index + text.length,
    }));
  },

  diagnostic: (_ctx, range) => ({
    at: range,
    message: "This looks like a comment, but it is text.",
    why: "It will appear on the page.",
    help: "Write it as a block comment in braces, or as a string in braces if it is to be shown.",
  }),

  action({ file }, range) {
    const text = file.slice(range);
    if (text.startsWith("//") && text.includes("*/")) return;
    const block = text.startsWith("//") ? `/* ${text.slice(2).trim()} */` : text;
    return { message: "Make it a comment.", edits: replace(range, `{${block}}`) };
  },
});
