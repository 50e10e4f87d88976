import {
  asMethodCall,
  constantValue,
  isNullLiteral,
  isSameNode,
  type MethodCall,
  memberName,
  type Node,
  type NodeOf,
  skipChain,
} from "ecotone/js";
import { OPPOSITE_EQUALITY } from "../../shared/equality-operators.js";
import { soleArgumentOf } from "../../shared/method-calls.js";
import { plainPatternOf } from "../../shared/plain-patterns.js";

/** Code that tests how `subject` starts or ends, if that is a string. */
export interface EdgeTest {
  readonly method: "startsWith" | "endsWith";
  readonly subject: Node;
  /** What it is tested for, as code or as text. `undefined` where the method might give another answer for it. */
  readonly edge: Node | string | undefined;
  readonly isNegated?: boolean;
  readonly isByCharacter?: boolean;
}

export function edgeTestOf(node: NodeOf<"BinaryExpression" | "CallExpression">): EdgeTest | undefined {
  if (node.type === "CallExpression") {
    const call = asMethodCall(node, "test");
    const subject = call && soleArgumentOf(call);
    return subject && byPattern(subject, call.callee.object);
  }
  if (!OPPOSITE_EQUALITY.has(node.operator)) return undefined;
  const test = byComparison(skipChain(node.left), node.right) ?? byComparison(skipChain(node.right), node.left);
  return test && { ...test, isNegated: node.operator.startsWith("!") !== (test.isNegated ?? false) };
}

/** What `part === other` tests. */
function byComparison(part: Node, other: Node): EdgeTest | undefined {
  if (part.type === "MemberExpression")
    return part.computed ? byCharacter(part.object, part.property, other) : undefined;
  const call = asMethodCall(part);
  if (!call) return undefined;
  const name = memberName(call.callee);
  if (name === "slice" || name === "substring") return bySlice(call, other);
  const subject = call.callee.object;
  const argument = soleArgumentOf(call);
  if (!argument) return undefined;
  switch (name) {
    case "charAt":
      return byCharacter(subject, argument, other);
    case "indexOf":
      return constantOf(other) === 0 ? { method: "startsWith", subject, edge: argument } : undefined;
    case "lastIndexOf":
      return isLengthOf(distanceFromEnd(other, subject), argument)
        ? { method: "endsWith", subject, edge: argument }
        : undefined;
    case "match": {
      const test = isNullLiteral(other) ? byPattern(subject, argument) : undefined;
      return test && { ...test, isNegated: true };
    }
    default:
      return undefined;
  }
}

function byCharacter(subject: Node, index: Node, other: Node): EdgeTest | undefined {
  const isFirst = constantOf(index) === 0;
  if (!isFirst && constantOf(distanceFromEnd(index, subject)) !== 1) return undefined;
  const edge = constantLengthOf(other) === 1 ? other : undefined;
  return { method: isFirst ? "startsWith" : "endsWith", subject, edge, isByCharacter: true };
}

function bySlice({ callee, arguments: [from, to] }: MethodCall, edge: Node): EdgeTest | undefined {
  const subject = callee.object;
  if (!from) return undefined;
  if (constantOf(from) === 0) return isLengthOf(to, edge) ? { method: "startsWith", subject, edge } : undefined;
  if (to && !readsLengthOf(to, subject)) return undefined;
  const countsBack = from.type === "UnaryExpression" && from.operator === "-" && memberName(callee) === "slice";
  const length = countsBack ? from.argument : distanceFromEnd(from, subject);
  return isLengthOf(length, edge) ? { method: "endsWith", subject, edge } : undefined;
}

function byPattern(subject: Node, regex: Node): EdgeTest | undefined {
  const pattern = plainPatternOf(regex);
  if (!pattern || pattern.isAtStart === pattern.isAtEnd) return undefined;
  return { method: pattern.isAtStart ? "startsWith" : "endsWith", subject, edge: pattern.text };
}

/** The `n` of `subject.length - n`. */
function distanceFromEnd(index: Node, subject: Node): Node | undefined {
  const isDifference = index.type === "BinaryExpression" && index.operator === "-";
  return isDifference && readsLengthOf(index.left, subject) ? index.right : undefined;
}

function isLengthOf(node: Node | undefined, text: Node): boolean {
  if (!node) return false;
  const length = constantLengthOf(text);
  return readsLengthOf(node, text) || (length !== undefined && constantOf(node) === length);
}

function readsLengthOf(node: Node, text: Node): boolean {
  const member = skipChain(node);
  return member.type === "MemberExpression" && memberName(member) === "length" && isSameNode(member.object, text);
}

function constantLengthOf(node: Node): number | undefined {
  const value = constantOf(node);
  return typeof value === "string" ? value.length : undefined;
}

function constantOf(node: Node | undefined): unknown {
  return node && constantValue(node, { followVariables: true })?.value;
}
