import { declareLintRule } from "ecotone";
import { isBooleanLiteral, isJsx, type Node, numberValue, type SemanticModel, semantic, skipChain } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow conditions in JSX that may render a value by accident.
 *
 * `count && <List />` gives `count` itself when that is falsy. React shows a `0` or a `NaN`, and React Native throws on
 * those and on an empty string. The rule has no types: it trusts a comparison, a negation or a call, and a variable
 * that starts as one of those or as a harmless literal. A ternary that falls back on a bare name is reported too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <header>{unread && <Dot />}</header>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <header>{unread > 0 && <Dot />}</header>;
 * ```
 *
 * ```jsx
 * <header>{unread ? <Dot /> : null}</header>;
 * ```
 */
export default declareLintRule({
  name: "noLeakedRender",
  version: "0.1.0",
  severity: "warn",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/jsx-no-leaked-render", inspired: true }],
  query: semantic("JSXExpressionContainer"),

  run({ node: { expression, parent }, model }) {
    if (!isJsx(parent)) return;
    if (expression.type === "ConditionalExpression") {
      const { alternate } = expression;
      return alternate.type === "Identifier" && !isHiddenByParentheses(alternate) && !isHiddenByParentheses(expression);
    }
    if (expression.type !== "LogicalExpression" || expression.operator !== "&&") return;
    return !isTrusted(expression.left, model) && !isHiddenByParentheses(expression);
  },

  diagnostic: ({ node: { expression } }) =>
    expression.type === "ConditionalExpression"
      ? {
          at: expression,
          message: "This falls back on whatever a variable holds.",
          why: "A value that was not meant to be seen may be rendered.",
          help: "Fall back on `null` or on an element.",
        }
      : {
          at: expression,
          message: "This condition may be rendered itself.",
          why: "`&&` gives its left side when that is falsy, and `0` and `NaN` show up as text.",
          help: "Make the condition a boolean, or use a ternary that ends in `null`.",
        },
});

function isTrusted(condition: Node, model: SemanticModel): boolean {
  if (condition.type !== "Identifier") return isHarmlessLiteral(condition) || includesTest(condition);
  const declarator = model.bindingOf(condition)?.identifier.parent;
  const value = declarator?.type === "VariableDeclarator" ? declarator.init : null;
  return value !== null && (isHarmlessLiteral(value) || isTest(value));
}

function isHarmlessLiteral(node: Node): boolean {
  return isBooleanLiteral(node) || Boolean(node.type === "Literal" ? node.value : numberValue(node));
}

function includesTest(condition: Node): boolean {
  let node = condition;
  for (; node.type === "LogicalExpression"; node = node.left) if (includesTest(node.right)) return true;
  return isTest(node);
}

function isTest(node: Node): boolean {
  if (node.type === "UnaryExpression") return node.operator !== "-";
  return node.type === "BinaryExpression" || skipChain(node).type === "CallExpression";
}
