import { bySourceOrder, declareLintRule, type Range } from "ecotone";
import { ast, callOf, isParenthesized, type JsFile, methodOf, type Node, tokenUpTo, withParentheses } from "ecotone/js";
import { noExcessiveLinesPerFunctionOptions } from "../../../rule-options/generated.js";
import { isMeasuredFunction } from "../shared/function-like.js";

/**
 * Limit the number of lines in a function's body.
 *
 * A long function does several things, and none of them has a name. Lines that start with a brace do not count, and
 * neither do those inside a block comment, a template or JSX text.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": {"maxLines": 2} }
 * ```
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,use_options
 * function checkOut(cart) {
 *   reserve(cart);
 *   charge(cart);
 *   ship(cart);
 * }
 * ```
 *
 * ### Valid
 *
 * ```js,use_options
 * function checkOut(cart) {
 *   pay(cart);
 *   ship(cart);
 * }
 * ```
 */
export default declareLintRule({
  name: "noExcessiveLinesPerFunction",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "max-lines-per-function" }],
  options: noExcessiveLinesPerFunctionOptions,
  query: ast("FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"),

  run({ node, file, options: { maxLines, skipBlankLines, skipIifes } }) {
    // Counting is costly, and most functions are too short to need it.
    if (file.lines.lineOf(node.end) - file.lines.lineOf(node.start) <= maxLines || !isMeasuredFunction(node)) return;
    if (skipIifes && isIife(node)) return;
    const body = withParentheses(node.body);
    const count = countLines(
      file,
      { start: tokenUpTo(file, body.start)?.end ?? body.start, end: body.end },
      skipBlankLines,
    );
    return count > maxLines && count;
  },

  diagnostic: ({ node, options }, count) => ({
    at: methodOf(node) ?? node,
    message: `This function has ${count} lines, and the limit is ${options.maxLines}.`,
    why: "A long function is hard to take in, and to test.",
    help: "Move parts of it into functions of their own.",
  }),
});

/** The parentheses belong to the idiom: `const total = function () {}()` is measured like any function. */
function isIife(fn: Node): boolean {
  return callOf(fn) !== undefined && isParenthesized(fn);
}

/** Counts the line breaks that lead up to a token other than a brace. */
function countLines(file: JsFile, body: Range, skipBlankLines: boolean): number {
  const { text } = file;
  const opaque = [...file.commentsIn(body), ...file.nodesIn(body, "TemplateElement", "JSXText")].sort(bySourceOrder);
  const skipped = /[^\S\n]*(?:(?:\/\/.*|\/\*[\s\S]*?\*\/)[^\S\n]*)*/y;
  let count = 0;
  let pending = 0;
  let next = 0;
  for (let at = text.indexOf("\n", body.start); at !== -1 && at < body.end; at = text.indexOf("\n", at + 1)) {
    while (next < opaque.length && (opaque[next] as Range).end <= at) next++;
    if (next < opaque.length && (opaque[next] as Range).start <= at) continue;
    pending++;
    skipped.lastIndex = at + 1;
    skipped.test(text);
    const first = text[skipped.lastIndex];
    if (first === "\n") continue;
    if (first !== "{" && first !== "}") count += skipBlankLines ? 1 : pending;
    pending = 0;
  }
  return count;
}
