import { callReceiving, isCondition, isGlobalNamed, type Node, type NodeOf } from "ecotone/js";
import { isNot } from "../../shared/negation.js";

/** Whether the value of `node` only decides a condition. */
export function isInCondition(node: Node): boolean {
  const whole = wholeAround(node);
  return isNot(whole.parent) ? isInCondition(whole.parent) : isCondition(whole);
}

/** Whether the value of `node` only goes into `Boolean()`. */
export function isCoercedToBoolean(node: Node): boolean {
  const call = callReceiving(wholeAround(node));
  return call !== undefined && isGlobalNamed(call.callee, "Boolean");
}

/** Whether there is an `&&` among the logical operators that `node` is connected with. */
export function isMixedWithAnd(node: Node): boolean {
  return node.parent && isLogical(node.parent) ? isMixedWithAnd(node.parent) : holdsAnd(node);
}

function holdsAnd(node: Node): boolean {
  return isLogical(node) && (node.operator === "&&" || holdsAnd(node.left) || holdsAnd(node.right));
}

function isLogical(node: Node): node is NodeOf<"LogicalExpression" | "AssignmentExpression"> {
  return node.type === "LogicalExpression" || (node.type === "AssignmentExpression" && node.operator === "||=");
}

/** The outermost expression that may have the value of `node` as its own. */
function wholeAround(node: Node): Node {
  const { parent } = node;
  const isPassedOn =
    parent?.type === "LogicalExpression" ||
    (parent?.type === "ConditionalExpression" && parent.test !== node) ||
    (parent?.type === "SequenceExpression" && parent.expressions.at(-1) === node);
  return isPassedOn ? wholeAround(parent) : node;
}
