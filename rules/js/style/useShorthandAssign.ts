import { declareLintRule, replace } from "ecotone";
import { ast, isSameNode, operatorToken, withParentheses } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use `+=` and its kin where a target is combined with its own value.
 *
 * The target is then written once.
 *
 * The fix is unsafe because the target is evaluated once where it was twice, and the operands may change places.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * total = total + price;
 * ```
 *
 * ### Valid
 *
 * ```js
 * total += price;
 * ```
 */
export default declareLintRule({
  name: "useShorthandAssign",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "operator-assignment" }],
  query: ast("AssignmentExpression"),

  run({ node: { operator, left, right } }) {
    if (operator !== "=" || right.type !== "BinaryExpression" || !/^(?:[-+*/%&|^]|\*\*|<<|>>>?)$/.test(right.operator))
      return;
    if (isSameNode(left, right.left)) return { operator: right.operator, operand: right.right };
    return (
      "*&|^".includes(right.operator) &&
      isSameNode(left, right.right) && { operator: right.operator, operand: right.left }
    );
  },

  diagnostic: ({ node }, { operator }) => ({
    at: node,
    message: `This assignment can be written with \`${operator}=\`.`,
    why: "The target is then named once.",
  }),

  action({ node, file }, { operator, operand }) {
    const kept = withParentheses(operand);
    const edit = replace({ start: operatorToken(node).start, end: node.end }, `${operator}= ${file.slice(kept)}`);
    return { message: `Use \`${operator}=\`.`, edits: [keepingComments(file, edit, kept)] };
  },
});
