import {
  type Expression,
  isGlobalNamed,
  isNullLiteral,
  isOfType,
  isSameNode,
  memberName,
  type Node,
  type NodeOf,
  skipChain,
} from "ecotone/js";
import { OPPOSITE_EQUALITY } from "../../shared/equality-operators.js";
import { isNot } from "../../shared/negation.js";

/** Code that gives `value`, or `fallback` when that is absent. */
export interface Fallback {
  readonly value: Node;
  readonly fallback: Node;
  /** What an `if` assigns the fallback to. It is `value`, but never with `?.`. */
  readonly target?: Node;
  /** What the code takes for absent. */
  readonly absence: Absence;
}

type Absence = "falsy" | "nullish" | "null" | "undefined";

interface Test {
  readonly value: Node;
  readonly absence: Absence;
  readonly holdsIfAbsent: boolean;
}

export type Candidate = NodeOf<"LogicalExpression" | "AssignmentExpression" | "ConditionalExpression" | "IfStatement">;

export function fallbackIn(node: Candidate): Fallback | undefined {
  if (node.type === "ConditionalExpression") {
    const test = testOf(node.test);
    const [kept, fallback] = test?.holdsIfAbsent
      ? [node.alternate, node.consequent]
      : [node.consequent, node.alternate];
    return test && isTested(kept, test) ? { value: test.value, fallback, absence: test.absence } : undefined;
  }
  if (node.type === "IfStatement") {
    const assignment = node.alternate ? undefined : soleExpressionOf(node.consequent);
    if (assignment?.type !== "AssignmentExpression" || !/^(?:\|\||\?\?)?=$/.test(assignment.operator)) return undefined;
    const test = testOf(node.test);
    if (!test?.holdsIfAbsent || !isTested(assignment.left, test)) return undefined;
    return { value: test.value, fallback: assignment.right, absence: test.absence, target: assignment.left };
  }
  return node.operator.startsWith("||") ? { value: node.left, fallback: node.right, absence: "falsy" } : undefined;
}

function soleExpressionOf(body: Node): Expression | undefined {
  const [statement, next] = body.type === "BlockStatement" ? body.body : [body];
  return statement?.type === "ExpressionStatement" && !next ? statement.expression : undefined;
}

function testOf(node: Node): Test | undefined {
  if (isNot(node)) return { value: node.argument, absence: "falsy", holdsIfAbsent: true };
  if (node.type === "BinaryExpression") return comparisonOf(node);
  if (node.type !== "LogicalExpression") return { value: node, absence: "falsy", holdsIfAbsent: false };

  const [first, second] = [comparisonOf(node.left), comparisonOf(node.right)];
  if (!first || !second || !isTested(second.value, first)) return undefined;
  if ([first, second].some(({ holdsIfAbsent }) => node.operator !== (holdsIfAbsent ? "||" : "&&"))) return undefined;
  return first.absence === second.absence ? first : { ...first, absence: "nullish" };
}

function comparisonOf(node: Node): Test | undefined {
  if (node.type !== "BinaryExpression" || !OPPOSITE_EQUALITY.has(node.operator)) return undefined;
  const [value, constant] = absenceNamedBy(node.left) ? [node.right, node.left] : [node.left, node.right];
  const absence = absenceNamedBy(constant);
  const isLoose = node.operator.length === 2;
  return absence && { value, absence: isLoose ? "nullish" : absence, holdsIfAbsent: node.operator.startsWith("=") };
}

function absenceNamedBy(node: Node): Absence | undefined {
  if (isNullLiteral(node)) return "null";
  return isGlobalNamed(node, "undefined") ? "undefined" : undefined;
}

function isTested(node: Node, { value, absence }: Test): boolean {
  return isSameReference(node, value) || (absence !== "falsy" && isSameNode(node, value));
}

/** Whether both read the same variable or property, with or without `?.`, and run no other code. */
export function isSameReference(one: Node, other: Node): boolean {
  const [left, right] = [skipChain(one), skipChain(other)];
  if (left.type !== "MemberExpression" || right.type !== "MemberExpression") {
    return isOfType(left, "Identifier", "ThisExpression") && isSameNode(left, right);
  }
  const name = memberName(left);
  const hasSameKey =
    name === memberName(right) && (name !== undefined || isSameReference(left.property, right.property));
  return hasSameKey && isSameReference(left.object, right.object);
}
