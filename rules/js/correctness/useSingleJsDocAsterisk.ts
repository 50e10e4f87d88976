import { declareLintRule, type Range, remove } from "ecotone";
import { comment, type JsFile, tokenUpTo } from "ecotone/js";
import { isHiddenAsScript } from "../shared/blind-spots.js";

interface Surplus {
  readonly line: Range;
  readonly extra: Range;
}

/**
 * Start each line of a doc comment with one asterisk, and end the comment with one.
 *
 * A second asterisk becomes part of the text. Asterisks that open bold or italic text are allowed.
 *
 * The fix is unsafe because the asterisk may be meant as the bullet of a list.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * /** The price in cents. **\/
 * let price;
 * ```
 *
 * ### Valid
 *
 * ```js
 * /** The price in cents. *\/
 * let price;
 * ```
 */
export default declareLintRule({
  name: "useSingleJsDocAsterisk",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsdoc/no-multi-asterisks" }],
  query: comment(),

  run({ node, file }) {
    if (file.dialect.isDeclaration || isHiddenAsScript(file)) return;
    const { text } = file;
    if (!text.startsWith("/**", node.start) || text[node.start + 3] === "*" || node.end - node.start < 6) return;
    const source = file.slice(node);
    const surplus = atLineStart(source, node.start) ?? atEnd(source, node.start);
    return surplus && !followsCode(file, node) && surplus;
  },

  diagnostic: (_ctx, { line }) => ({
    at: line,
    message: "This line of a doc comment has an asterisk too many.",
    why: "Tools show it as part of the text.",
  }),

  action: ({ node }, { extra }) => ({ message: "Remove it.", edits: remove(extra), removesComments: [node] }),
});

function atLineStart(source: string, offset: number): Surplus | undefined {
  if (!/\n[ \t]*\*[ \t]*\*/.test(source)) return undefined;
  for (const { 0: whole, 1: lead = "", 2: extra = "", 3: rest = "", index } of source.matchAll(
    /(?<=\n)([ \t]*\*)((?:[ \t]*\*)+)(.*)(?=\r?\n)/g,
  )) {
    const isBold = /^[ \t]*\*\*/.test(extra);
    if (isBold || /^\S.*\*/.test(rest)) continue;
    const start = offset + index;
    return {
      line: { start, end: start + whole.length },
      extra: { start: start + lead.length, end: start + lead.length + extra.length },
    };
  }
  return undefined;
}

function atEnd(source: string, offset: number): Surplus | undefined {
  const lineStart = source.lastIndexOf("\n") + 1;
  const close = source.length - 2;
  let first = close;
  for (let at = close - 1; at >= Math.max(lineStart, 3) && " \t*".includes(source[at] as string); at--)
    if (source[at] === "*") first = at;
  if (first === close) return undefined;
  return {
    line: { start: offset + lineStart, end: offset + source.length },
    extra: { start: offset + first, end: offset + close },
  };
}

function followsCode(file: JsFile, { start }: Range): boolean {
  const previous = tokenUpTo(file, start);
  return previous !== undefined && !file.text.slice(previous.end, start).includes("\n");
}
