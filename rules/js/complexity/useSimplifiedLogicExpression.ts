import { declareLintRule, insertAfter, remove, replace } from "ecotone";
import {
  ast,
  firstToken,
  inferredName,
  isBooleanLiteral,
  isFunction,
  isIdentifier,
  isInBooleanContext,
  isNullLiteral,
  isParenthesized,
  isStringLiteral,
  type JsFile,
  type LogicalExpression,
  type Node,
  operatorToken,
  outermostWrapper,
  replaceExpression,
  semanticModel,
  unwrap,
  withParentheses,
} from "ecotone/js";
import { mayBeRejectedAsCondition } from "../shared/always-defined.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { keepingComments } from "../shared/kept-comments.js";
import { isNot } from "../shared/negation.js";
import { isTypeChecked } from "../shared/type-checked.js";

/**
 * Disallow logical expressions that have a shorter form.
 *
 * A literal `true`, `false` or `null` on the left decides the matter or adds nothing, and two negations can be one. A
 * literal on the right is reported only where just the truth of the result matters.
 *
 * There is no fix where the operator keeps its operand from being used directly, as in `(true && user.greet)()`, which
 * calls without `this`. In TypeScript the fix is unsafe where it drops a use of a variable, or leaves a bare test of a
 * function or promise that is always defined.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isHidden = !isPaid || !isPacked;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isHidden = !(isPaid && isPacked);
 * ```
 */
export default declareLintRule({
  name: "useSimplifiedLogicExpression",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  query: ast("LogicalExpression"),

  run({ node }) {
    const { operator, left, right } = node;
    if (operator === "??") return isNullLiteral(left) && !isHiddenByParentheses(left) && right;
    const neutral = operator === "&&";
    if (isBooleanLiteral(left) && !isHiddenByParentheses(left)) return left.value === neutral ? right : left;
    if (isBooleanLiteral(right))
      return right.value === neutral && !isHiddenByParentheses(right) && isInBooleanContext(node) && left;
    return isSingleNegation(left) && isSingleNegation(right) && node;
  },

  diagnostic: ({ node }, kept) => ({
    at: node,
    message: "This expression has a shorter form.",
    why:
      kept === node
        ? "It negates both sides, where one negation would do."
        : "One of its sides has no bearing on the result.",
    help: "Write the shorter form.",
  }),

  action({ node, file }, kept) {
    if (kept !== node) {
      if (shieldsOperand(node, kept)) return;
      const text = withParentheses(kept);
      const edit = isParenthesized(kept) ? replace(node, file.slice(text)) : replaceExpression(node, kept);
      return {
        message: "Keep only the side that matters.",
        edits: keepingComments(file, edit, text),
        unsafe: kept === node.left && file.get(isTypeChecked) && usesVariable(node.right, file),
      };
    }
    const edits = [
      replace(firstToken(node.left), "!("),
      replace(operatorToken(node), node.operator === "&&" ? "||" : "&&"),
      remove(firstToken(node.right)),
      insertAfter(node, ")"),
    ];
    const unsafe = node.operator === "||" && isNot(node.left) && mayBeRejectedAsCondition(node.left.argument);
    return { message: "Negate the whole.", edits, unsafe };
  },
});

function isSingleNegation(node: Node): boolean {
  if (node.type !== "UnaryExpression" || node.operator !== "!" || isHiddenByParentheses(node)) return false;
  return node.argument.type !== "UnaryExpression" || isHiddenByParentheses(node.argument);
}

/** Whether `operand` would mean more in the place of `node`: a method call, a target, a named function or a directive. */
function shieldsOperand(node: LogicalExpression, operand: Node): boolean {
  const place = outermostWrapper(node);
  const { parent } = place;
  const value = unwrap(operand);
  switch (parent?.type) {
    case "CallExpression":
    case "TaggedTemplateExpression":
      return (
        place === ("tag" in parent ? parent.tag : parent.callee) &&
        (value.type === "MemberExpression" || isIdentifier(value, "eval"))
      );
    case "UnaryExpression":
      return parent.operator === "delete" || (parent.operator === "typeof" && value.type === "Identifier");
    case "ExpressionStatement":
      return isStringLiteral(value);
    default:
      return (isFunction(value) || value.type === "ClassExpression") && !value.id && inferredName(node) !== undefined;
  }
}

/** Without this use, `noUnusedLocals` may report the variable, and its import may be compiled away. */
function usesVariable(dropped: Node, file: JsFile): boolean {
  return file
    .get(semanticModel)
    .referencesIn(dropped)
    .some(({ binding }) => binding);
}
