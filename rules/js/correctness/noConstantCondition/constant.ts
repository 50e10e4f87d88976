import { isGlobalNamed, isIdentifier, isRegexLiteral, type Node } from "ecotone/js";

/** Whether an expression always has the same value or, with `onlyTruth`, is at least always truthy or always falsy. */
export function isConstant(node: Node | null, onlyTruth: boolean): boolean {
  switch (node?.type) {
    case undefined:
    case "Literal":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
    case "ObjectExpression":
      return true;
    case "Identifier":
      return isGlobalNamed(node, "undefined");
    case "TemplateLiteral":
      return (onlyTruth && node.quasis.some(({ value }) => value.cooked)) || node.expressions.every(hasConstantValue);
    case "ArrayExpression":
      return onlyTruth || node.elements.every(hasConstantValue);
    case "SpreadElement":
      return hasConstantValue(node.argument);
    case "NewExpression":
      return onlyTruth;
    case "CallExpression":
      return (
        isIdentifier(node.callee, "Boolean") &&
        isConstant(node.arguments[0] ?? null, true) &&
        isGlobalNamed(node.callee, "Boolean")
      );
    case "UnaryExpression":
      return (
        node.operator === "void" ||
        (node.operator === "typeof" && onlyTruth) ||
        isConstant(node.argument, node.operator === "!")
      );
    case "BinaryExpression":
      return node.operator !== "in" && hasConstantValue(node.left) && hasConstantValue(node.right);
    case "LogicalExpression":
      if (!isConstant(node.left, onlyTruth)) return onlyTruth && decides(node.right, node.operator);
      return decides(node.left, node.operator) || isConstant(node.right, onlyTruth);
    case "AssignmentExpression":
      return node.operator === "="
        ? isConstant(node.right, onlyTruth)
        : onlyTruth && decides(node.right, node.operator.slice(0, -1));
    case "SequenceExpression":
      return isConstant(node.expressions.at(-1) ?? null, onlyTruth);
    default:
      return false;
  }
}

function hasConstantValue(node: Node | null): boolean {
  return isConstant(node, false);
}

/** Whether an operand settles a logical operator by itself, as a truthy one does for `||`. */
function decides(node: Node, operator: string): boolean {
  switch (node.type) {
    case "Literal":
      return operator === (node.value || isRegexLiteral(node) ? "||" : "&&");
    case "UnaryExpression":
      return node.operator === "void" && operator === "&&";
    case "LogicalExpression":
      return node.operator === operator && (decides(node.left, operator) || decides(node.right, operator));
    case "AssignmentExpression":
      return node.operator === `${operator}=` && decides(node.right, operator);
    default:
      return false;
  }
}
