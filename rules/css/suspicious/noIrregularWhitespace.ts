import { bySourceOrder, declareLintRule } from "ecotone";
import { ast } from "ecotone/css";

const IRREGULAR = /[\v\f\u0085\u00a0\u1680\u180e\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]/g;

/**
 * Disallow whitespace other than spaces, tabs and line breaks.
 *
 * CSS reads most such characters as part of a name, so a selector or value that looks right does not work.
 * Strings and comments may have them.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .card { margin: 0 auto; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .card { margin: 0 auto; }
 * ```
 */
export default declareLintRule({
  name: "noIrregularWhitespace",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "stylelint", rule: "no-irregular-whitespace" }],
  query: ast("StyleSheet"),

  run({ node, file }) {
    const offsets = Array.from(file.slice(node).matchAll(IRREGULAR), ({ index }) => node.start + index);
    if (offsets.length === 0) return;
    const exempt = [...file.comments, ...file.nodes("String")].sort(bySourceOrder);
    let next = 0;
    return offsets
      .filter((offset) => {
        while ((exempt[next]?.end ?? node.end) <= offset) next++;
        return offset < (exempt[next]?.start ?? node.end);
      })
      .map((start) => ({ start, end: start + 1 }));
  },

  diagnostic: ({ file }, at) => ({
    at,
    message: `This is the irregular whitespace U+${file.text.charCodeAt(at.start).toString(16).toUpperCase().padStart(4, "0")}.`,
    why: "It looks like a space, or like nothing, but may be read as part of a name.",
    help: "Replace it with a plain space, or remove it.",
  }),
});
