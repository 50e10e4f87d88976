import { declareLintRule, indentationOf, type Range, replace, span } from "ecotone";
import { ast, type JsFile, type Node, operatorToken, tokenFrom, tokenUpTo, withParentheses } from "ecotone/js";
import { mayBeRejectedAsCondition } from "../shared/always-defined.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { mayTakeElse } from "../shared/if-statements.js";
import { hasInOperator, isInLoopInitializer } from "../shared/loop-initializer.js";
import { isNot } from "../shared/negation.js";
import { lacksSemicolon } from "../shared/statement-ends.js";

/**
 * Disallow a negated condition when there are two branches.
 *
 * The second branch then runs on a double negative.
 *
 * TypeScript rejects a bare test of a function or promise that is always defined, so the fix is unsafe where the file
 * suggests one, as in `!navigator.share`.
 *
 * There is no fix where the result would be read differently: with a `function` at its start, or a bare `in` in the
 * head of a `for`.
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
    return isNegated && !isHiddenByParentheses(test) && alternate;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This condition is negated, and has two branches.",
    why: "The second branch runs on a double negative.",
    help: "Remove the negation and swap the branches.",
  }),

  action({ node, file }, alternate) {
    const { test, consequent } = node;
    const negation = test.type === "BinaryExpression" ? operatorToken(test) : test;
    const bang = { start: negation.start, end: negation.start + 1 };
    if (
      isNot(test) &&
      node.start === test.start &&
      /^!\s*(?:\{|(?:async\s+)?function\b|class\b)/.test(file.slice(test))
    )
      return;
    // Only the first branch may hold a bare `in` there.
    if (isInLoopInitializer(node) && hasInOperator(consequent)) return;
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
    const end = (branch: Node): string => (node.type === "IfStatement" && lacksSemicolon(branch) ? ";" : "");
    return {
      message: "Remove the negation and swap the branches.",
      edits: [
        replace(bang, test.type === "BinaryExpression" ? "=" : ""),
        replace(first, isOpen ? `{ ${moved(second)} }` : moved(second) + end(alternate)),
        replace(second, moved(first) + end(consequent)),
      ],
      unsafe: isNot(test) && mayBeRejectedAsCondition(test.argument),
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
