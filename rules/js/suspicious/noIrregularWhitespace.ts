import { bySourceOrder, contains, declareLintRule, type Range } from "ecotone";
import { ast } from "ecotone/js";

const IRREGULAR = /[\v\f\u0085\u00a0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]/;
const RUN = new RegExp(`${IRREGULAR.source}(?:[ \\t]*${IRREGULAR.source})*`, "g");

/**
 * Disallow unusual whitespace characters between tokens.
 *
 * They look like spaces or like nothing at all, and not every tool takes them for whitespace.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const total = 12;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const total = 12;
 * ```
 */
export default declareLintRule({
  name: "noIrregularWhitespace",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-irregular-whitespace" }],
  query: ast("Program"),

  run({ file }) {
    if (!hasIrregular(file.text)) return;
    const texts = [...file.comments, ...file.nodes("Literal", "TemplateElement", "JSXText")].sort(bySourceOrder);
    const found: Range[] = [];
    let next = 0;
    for (const { 0: run, index: start } of file.text.matchAll(RUN)) {
      const at = { start, end: start + run.length };
      while ((texts[next]?.end ?? Number.POSITIVE_INFINITY) <= start) next++;
      const text = texts[next];
      if (!(text && text.start <= start) && file.regions.some((region) => contains(region, at))) found.push(at);
    }
    return found;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This is not an ordinary space or tab.",
    why: "They look like spaces or like nothing at all, and not every tool takes them for whitespace.",
    help: "Replace it with a space, or remove it.",
  }),
});

/** Searching for one character is many times quicker than for a class, and most files are ASCII or Latin-1. */
function hasIrregular(text: string): boolean {
  if (/[\u1680-\ufeff]/.test(text)) return IRREGULAR.test(text);
  return ["\v", "\f", "\u0085", "\u00a0"].some((character) => text.includes(character));
}
