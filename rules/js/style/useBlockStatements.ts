import { declareLintRule, insertAfter, replace } from "ecotone";
import { ast, isOfType, type Node, tokenAfter, tokenBefore, tokenFrom, tokenUpTo } from "ecotone/js";
import { elseClauseOf } from "../shared/if-statements.js";

/**
 * Require braces around the body of every branch and loop.
 *
 * Without them, a line that is added later looks like part of the body and is not.
 *
 * The fix is unsafe because indentation may show that more statements were meant to be inside.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (empty) refill();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (empty) { refill(); }
 * ```
 */
export default declareLintRule({
  name: "useBlockStatements",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "curly" }],
  query: ast(
    "IfStatement",
    "ForStatement",
    "ForInStatement",
    "ForOfStatement",
    "WhileStatement",
    "DoWhileStatement",
    "WithStatement",
  ),

  run({ node }) {
    const body = node.type === "IfStatement" ? node.consequent : node.body;
    const bare: Node[] = body.type === "BlockStatement" ? [] : [body];
    if (node.type === "IfStatement" && node.alternate && !isOfType(node.alternate, "BlockStatement", "IfStatement"))
      bare.push(node.alternate);
    return bare;
  },

  diagnostic: ({ node }, body) => ({
    at: node.type === "IfStatement" && body === node.alternate ? elseClauseOf(node) : node,
    message: "This body has no braces.",
    why: "A line that is added after it looks like part of it, and is not.",
  }),

  action({ node, file }, body) {
    const message = "Add braces.";
    if (body.type === "EmptyStatement")
      return { message, edits: [replace(body, file.text[body.start - 1] === " " ? "{}" : " {}")] };
    const head = tokenBefore(body) ?? node;
    const { lines } = file;
    // Without semicolons, the one that guards the next line belongs to this statement.
    const beforeLast = tokenUpTo(file, body.end - 1);
    const isGuard =
      file.text[body.end - 1] === ";" && beforeLast && lines.lineOf(beforeLast.end) < lines.lineOf(body.end);
    const own = { start: body.start, end: isGuard ? beforeLast.end : body.end };
    if (node.type === "DoWhileStatement" || tokenAfter(body)?.text === "else") own.end = body.end;
    const trailing = file
      .commentsIn({ start: own.end, end: tokenFrom(file, own.end)?.start ?? file.text.length })
      .filter(({ start }) => lines.lineOf(start) === lines.lineOf(own.end))
      .at(-1);
    const isInline = lines.lineOf(head.end) === lines.lineOf(body.start) && trailing?.type !== "Line";
    return {
      message,
      edits: [
        insertAfter(head, " {"),
        insertAfter(trailing ?? own, isInline ? " }" : `\n${lines.indentationAt(head.end - 1)}}`),
      ],
    };
  },
});
