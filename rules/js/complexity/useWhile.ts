import { between, declareLintRule, replace } from "ecotone";
import { ast, findToken, firstToken, tokenBefore, tokenUpTo } from "ecotone/js";

/**
 * Use `while` for a loop that has only a condition.
 *
 * A `for` with two empty parts makes the reader check that they are empty. The fix removes comments in those parts.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (; queue.length > 0; ) run(queue.pop());
 * ```
 *
 * ### Valid
 *
 * ```js
 * while (queue.length > 0) run(queue.pop());
 * ```
 */
export default declareLintRule({
  name: "useWhile",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "sonarjs/prefer-while" }],
  query: ast("ForStatement"),

  run: ({ node }) => !node.init && !node.update,

  diagnostic: ({ node }) => ({
    at: firstToken(node),
    message: "This `for` neither sets up nor updates anything.",
    why: "`while` says that more plainly.",
  }),

  action({ node, file }) {
    const open = findToken(file, node, "(");
    const first = findToken(file, node, ";");
    const close = tokenBefore(node.body);
    const second = close && tokenUpTo(file, close.start);
    if (!open || !first || !second || !close) return;
    const condition = file.slice(between(first, second)).replace(/^[ \t]+|[ \t]+$/g, "");
    return {
      message: "Use `while`.",
      edits: [
        replace(firstToken(node), "while"),
        replace(between(open, close), node.test ? condition : `${condition}true`),
      ],
      removesComments: [...file.commentsIn(between(open, first)), ...file.commentsIn(between(second, close))],
    };
  },
});
