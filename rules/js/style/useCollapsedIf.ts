import { declareLintRule, replace, textOf } from "ecotone";
import { ast, isOfType, isParenthesized, type JsFile, type Node, withParentheses } from "ecotone/js";
import { loneIfOf, withoutBraces } from "../shared/if-statements.js";
import { separatorAfter } from "../shared/statement-ends.js";

/**
 * Use `&&` rather than an `if` that holds only another.
 *
 * One condition shows at once when the body runs.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (open) { if (paid) { enter(); } }
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (open && paid) { enter(); }
 * ```
 */
export default declareLintRule({
  name: "useCollapsedIf",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/no-lonely-if" }],
  query: ast("IfStatement"),

  run({ node: { consequent, alternate } }) {
    const inner = consequent.type === "IfStatement" ? consequent : loneIfOf(consequent);
    return !alternate && inner && !inner.alternate && inner;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This `if` is all that the outer one holds.",
    why: "Two levels stand for one condition.",
    help: "Join the conditions with `&&`.",
  }),

  action({ node, file }, inner) {
    const { consequent: outer } = node;
    const body = inner.consequent;
    const test = withParentheses(inner.test);
    if (file.commentsIn(outer).length > file.commentsIn(body).length + file.commentsIn(test).length) return;
    return {
      message: "Join the conditions with `&&`.",
      edits: [
        replace(withParentheses(node.test), `${operand(file, node.test)} && ${operand(file, inner.test)}`),
        replace(outer, withoutBraces(file, outer, body)),
        textOf(body).endsWith("}") && separatorAfter(outer, body),
      ],
    };
  },
});

function operand(file: JsFile, test: Node): string {
  const isLooser =
    test.type === "LogicalExpression"
      ? test.operator !== "&&"
      : isOfType(
          test,
          "ConditionalExpression",
          "AssignmentExpression",
          "YieldExpression",
          "SequenceExpression",
          "ArrowFunctionExpression",
        );
  return isLooser && !isParenthesized(test) ? `(${textOf(test)})` : file.slice(withParentheses(test));
}
