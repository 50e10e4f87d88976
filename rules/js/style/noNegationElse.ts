import { declareLintRule, indentationOf, type Range, replace, span, textOf } from "ecotone";
import {
  ast,
  isParenthesized,
  type JsFile,
  type Node,
  operatorToken,
  tokenFrom,
  tokenUpTo,
  withParentheses,
} from "ecotone/js";
import { mayTakeElse } from "../shared/if-statements.js";
import { isNot } from "../shared/negation.js";

/**
 * Disallow a negated condition when there are two branches.
 *
 * The second branch then runs on a double negative.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const label = !paid ? "due" : "settled";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const label = paid ? "settled" : "due";
 * ```
 */
export default declareLintRule({
  name: "noNegationElse",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-negated-condition" }],
  query: ast("IfStatement", "ConditionalExpression"),

  run({ node: { test, alternate } }) {
    if (!alternate || alternate.type === "IfStatement") return;
    const isNegated =
      test.type === "BinaryExpression" ? test.operator[0] === "!" : isNot(test) && !isNot(test.argument);
    return isNegated && !isParenthesized(test) && alternate;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This condition is negated, and has two branches.",
    why: "The second branch runs on a double negative.",
  }),

  action({ node, file }, alternate) {
    const { test, consequent } = node;
    const negation = test.type === "BinaryExpression" ? operatorToken(test) : test;
    const bang = { start: negation.start, end: negation.start + 1 };
    if (
      node.type === "ConditionalExpression" &&
      isNot(test) &&
      node.start === test.start &&
      /^!\s*(?:\{|(?:async\s+)?function\b|class\b)/.test(file.slice(test))
    )
      return;
    const [first, second] =
      node.type === "IfStatement"
        ? [consequent, alternate]
        : [withComments(file, consequent), withComments(file, alternate)];
    const moved = (range: Range): string =>
      file.slice(range) +
      (file.commentsIn(range).some(({ type, end }) => type === "Line" && end === range.end)
        ? `\n${indentationOf(alternate)}`
        : "");
    const isOpen = node.type === "IfStatement" && mayTakeElse(alternate);
    const end = (statement: Node): string =>
      node.type === "IfStatement" &&
      statement.type !== "BlockStatement" &&
      !textOf(statement).endsWith(";") &&
      !/^(?:Try|Switch|For|While|If)/.test(statement.type)
        ? ";"
        : "";
    return {
      message: "Remove the negation and swap the branches.",
      edits: [
        replace(bang, test.type === "BinaryExpression" ? "=" : ""),
        replace(first, isOpen ? `{ ${moved(second)} }` : moved(second) + end(alternate)),
        replace(second, moved(first) + end(consequent)),
      ],
    };
  },
});

/** A branch of `?:` with the comments before it, and those after it on its line. */
function withComments(file: JsFile, branch: Node): Range {
  const range = withParentheses(branch);
  const before = file.commentsIn({ start: tokenUpTo(file, range.start)?.end ?? 0, end: range.start });
  const after = file
    .commentsIn({ start: range.end, end: tokenFrom(file, range.end)?.start ?? file.text.length })
    .filter(({ start }) => file.lines.lineOf(start) === file.lines.lineOf(range.end));
  return span(before[0] ?? range, after.at(-1) ?? range);
}
