import {
  fileOf,
  isIdentifier,
  isNullLiteral,
  isOfType,
  type LogicalExpression,
  type Node,
  semanticModel,
  stringValue,
} from "ecotone/js";
import { isHiddenByParentheses } from "../../shared/blind-spots.js";
import { type Chain, chainOf, startsWith } from "./chain.js";

/** A chain, and the tests of its beginnings that stand before it. */
export interface Guarded {
  readonly chain: Chain;
  readonly guards: readonly Chain[];
  /** The operand that holds the first guard. */
  readonly first: Node;
}

/** `a && a.b`, or `!a || !a.b`, ending with the right operand of `node`. */
export function guardedChain(node: LogicalExpression): Guarded | undefined {
  const { operator, parent } = node;
  const last = operator === "&&" ? plainChain(node.right) : negatedOperand(node.right);
  if (!last) return operator === "||" ? guardedInequality(node) : undefined;
  const chain = chainOf(last);
  if (chain.links.length === 0) return undefined;
  const guards: Chain[] = [];
  let first: Node = node.right;
  for (let rest: Node | undefined = node.left; rest; ) {
    const pair: LogicalExpression | undefined = continues(rest, operator) ? rest : undefined;
    const operand = pair?.right ?? rest;
    const tested = testedBy(operand, operator);
    if (!tested && (!pair || operator === "||")) return undefined;
    const guard = tested && chainOf(tested);
    if (!guard || !startsWith(chain, guard)) break;
    guards.push(guard);
    first = operand;
    rest = pair?.left;
  }
  if (guards.every(({ links }) => links.length === chain.links.length)) return undefined;

  const next =
    parent.type === "LogicalExpression" && continues(node, parent.operator) && testedBy(parent.right, operator);
  return next && startsWith(chainOf(next), chain) ? undefined : { chain, guards, first };
}

function continues(node: Node, operator: string): node is LogicalExpression {
  return node.type === "LogicalExpression" && node.operator === operator && !isHiddenByParentheses(node);
}

/** `!a || a.b !== "x"`: a missing `a` makes the comparison true as well. */
function guardedInequality({ left, right }: LogicalExpression): Guarded | undefined {
  const tested = negatedOperand(left);
  const compared = inequalityWith(
    right,
    (value) => stringValue(value) !== undefined || (value.type === "Literal" && !isNullLiteral(value)),
  );
  if (!tested || !compared) return undefined;
  const [guard, chain] = [chainOf(tested), chainOf(compared)];
  return guard.links.length < chain.links.length && startsWith(chain, guard)
    ? { chain, guards: [guard], first: left }
    : undefined;
}

/** What an operand tests for presence. */
function testedBy(operand: Node, operator: string): Node | undefined {
  if (operator === "||") return negatedOperand(operand);
  if (operand.type !== "BinaryExpression" || isHiddenByParentheses(operand)) return plainChain(operand);
  const type = inequalityWith(operand, (value) => stringValue(value) === "undefined");
  if (type?.type === "UnaryExpression" && type.operator === "typeof") {
    // Only `typeof` can ask about a global that may not exist.
    return fileOf(type).get(semanticModel).isGlobal(chainOf(type.argument).root) ? undefined : type.argument;
  }
  return inequalityWith(operand, (value) => isNullLiteral(value) || isIdentifier(value, "undefined"));
}

/** The other side of a `!=` or `!==` that has a matching value on one side. */
function inequalityWith(node: Node, matches: (value: Node) => boolean): Node | undefined {
  if (node.type !== "BinaryExpression" || (node.operator !== "!=" && node.operator !== "!==")) return undefined;
  if (matches(node.right)) return node.left;
  return matches(node.left) ? node.right : undefined;
}

function plainChain(node: Node): Node | undefined {
  const isChain = isOfType(node, "Identifier", "MemberExpression", "CallExpression", "ChainExpression");
  return isChain && !isHiddenByParentheses(node) ? node : undefined;
}

function negatedOperand(node: Node): Node | undefined {
  return node.type === "UnaryExpression" && node.operator === "!" ? node.argument : undefined;
}
