import { declareLintRule, type Range, remove } from "ecotone";
import { isOfType } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";
import { guardScriptTags } from "../shared/script-tags.js";
import { isStringExpression, isStringKey } from "../shared/written-strings.js";

const MEANINGFUL = /[\^\r\n0-7\\bfnrtuvx\u2028\u2029]/;

/**
 * Disallow escapes that have no effect in strings and templates.
 *
 * The backslash is dropped, which misleads the reader and breaks a pattern that needed it.
 *
 * Where the fix would spell out `</script>` or `<!--`, it is unsafe, and inside a page or component there is none.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const version = "v\d\.\d";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const version = "v\\d\\.\\d";
 * ```
 */
export default declareLintRule({
  name: "noUselessEscapeInString",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-useless-escape" }],
  query: mentioning("\\", "Literal", "TemplateLiteral"),

  run({ node, file }) {
    const isChecked =
      node.type === "Literal"
        ? node.raw?.includes("\\") && (isStringExpression(node) || isStringKey(node))
        : !isOfType(node.parent, "TaggedTemplateExpression", "TSLiteralType") &&
          node.quasis.some(({ value }) => value.raw.includes("\\"));
    if (!isChecked) return;
    const delimiter = file.text[node.start];
    const parts: readonly Range[] = node.type === "Literal" ? [node] : node.quasis;
    const slashes = parts
      .flatMap((part) => [...file.slice(part).matchAll(/\\./gs)].map(({ index }) => part.start + index))
      .filter((offset) => isUseless(file.text, offset, delimiter));
    return slashes[0] !== undefined && { first: slashes[0], slashes };
  },

  diagnostic: (_ctx, { first }) => ({
    at: { start: first, end: first + 2 },
    message: "This character needs no escape.",
    why: "The backslash is dropped, which misleads the reader and breaks a pattern that needed it.",
    help: "Remove the backslash, or double it if it belongs to the text.",
  }),

  action({ node, file }, { slashes }) {
    const starts = [node.start, ...slashes.map((slash) => slash + 1)];
    const result = starts.map((start, index) => file.text.slice(start, slashes[index] ?? node.end)).join("");
    return guardScriptTags(file, file.slice(node), result, {
      message: "Remove the backslash.",
      edits: slashes.map((start) => remove({ start, end: start + 1 })),
    });
  },
});

function isUseless(text: string, slash: number, delimiter: string | undefined): boolean {
  const escaped = text.charAt(slash + 1);
  if (escaped === delimiter || MEANINGFUL.test(escaped)) return false;
  if (delimiter !== "`") return true;
  return escaped === "$" ? text[slash + 2] !== "{" : !(escaped === "{" && text[slash - 1] === "$");
}
