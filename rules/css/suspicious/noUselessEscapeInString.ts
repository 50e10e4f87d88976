import { declareLintRule, remove } from "ecotone";
import { ast } from "ecotone/css";

const ESCAPE = /\\(?:[\da-f]{1,6}(?:\\[ \t])?|[\s\S])/gi;
const MEANINGFUL = /[\dA-Fa-fnrtuvx^\\\r\n\f\u2028\u2029]/;

/**
 * Disallow a backslash before a character that needs none.
 *
 * In a CSS string it only matters before a hexadecimal digit, a line break, a backslash or the string's own quote.
 * Escapes that mean something in JavaScript, such as `\n`, are left alone: dropping the backslash would hide that mistake.
 *
 * There is no fix where the string would come to hold `</style`, which ends the element in a page.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .price::before { content: "\$"; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .price::before { content: "\20AC"; }
 * ```
 */
export default declareLintRule({
  name: "noUselessEscapeInString",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  query: ast("String"),

  run({ node, file }) {
    if (!node.value.includes("\\")) return;
    const text = file.slice(node);
    const backslashes = Array.from(text.matchAll(ESCAPE), ({ index }) => index).filter((index) => {
      const character = text.charAt(index + 1);
      // Inside a page, `</style>` would end the element.
      return character !== text[0] && !MEANINGFUL.test(character) && !text.startsWith("<\\/", index - 1);
    });
    const [first, ...others] = backslashes.map((index) => ({ start: node.start + index, end: node.start + index + 1 }));
    return first && { first, others };
  },

  diagnostic: (_ctx, { first }) => ({
    at: { start: first.end, end: first.end + 1 },
    message: "This character needs no escape.",
    why: "The backslash suggests a special meaning that the character does not have.",
    help: "Remove the backslash, unless it keeps the string from ending a `<style>` element.",
  }),

  action: ({ node, file }, { first, others }) =>
    !/<\/style/i.test(file.slice(node).replace(/(?<!<)\\/g, "")) && {
      message: "Remove the backslash.",
      edits: [first, ...others].map(remove),
    },
});
