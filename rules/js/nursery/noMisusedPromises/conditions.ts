import { isCondition, type JsFile, type Node, type Type, type Types } from "ecotone/js";
import { mayBeObject } from "./shapes.js";

type FlagUnions = "all" | "strict" | "none" | undefined;

interface TestedPromise {
  readonly node: Node;
  /** It is always a promise, is one or is missing, or is one or a plain value. */
  readonly misuse: "condition" | "optional" | "mixed";
}

export function promisesAsConditions(file: JsFile, types: Types, flagUnions: FlagUnions): TestedPromise[] {
  return testedIn(file).flatMap((node): TestedPromise | [] => {
    const members = types.membersOf(node);
    if (members.every((member) => types.isThenable(member))) return { node, misuse: "condition" };
    if (!isFlaggedUnion(node, types, flagUnions)) return [];
    const isOptional = members.every((member) => types.isNullable(member) || types.isThenable(member));
    return { node, misuse: isOptional ? "optional" : "mixed" };
  });
}

function testedIn(file: JsFile): Node[] {
  const tests = file.nodes(
    "IfStatement",
    "WhileStatement",
    "DoWhileStatement",
    "ForStatement",
    "ConditionalExpression",
  );
  const conditions = [
    ...tests.flatMap(({ test }) => test ?? []),
    ...file.nodes("UnaryExpression").flatMap(({ operator, argument }) => (operator === "!" ? argument : [])),
  ];
  // Outside a condition, the `promise` of `(isOn && promise) || fallback` is a result.
  const guards = file
    .nodes("LogicalExpression")
    .flatMap(({ operator, left }) => (operator === "??" || left.type === "LogicalExpression" ? [] : left));
  return [...new Set([...conditions.flatMap(operandsOf), ...guards])].filter(mayBeObject);
}

function operandsOf(node: Node): Node[] {
  return node.type === "LogicalExpression" ? [...operandsOf(node.left), ...operandsOf(node.right)] : [node];
}

function isFlaggedUnion(node: Node, types: Types, flagUnions: FlagUnions): boolean {
  switch (flagUnions) {
    case "none":
      return false;
    case "all":
      return types.isThenable(node);
    case "strict":
      return isPromiseOrItsResult(node, types);
    case undefined:
      if (decidesBranch(node)) return types.isThenable(node);
      return types.mayBe(node, "BooleanLike", "NumberLike", "StringLike") && isPromiseOrItsResult(node, types);
  }
}

function decidesBranch(node: Node): boolean {
  const { parent } = node;
  if (parent?.type !== "LogicalExpression") return isCondition(node);
  return parent.operator === "&&" && parent.right === node && decidesBranch(parent);
}

/** Whether the type has the shape `Promise<T> | T`. */
function isPromiseOrItsResult(node: Node, types: Types): boolean {
  const members = types.membersOf(node);
  const plain = members.filter((member) => !types.isThenable(member));
  const results = members
    .filter((member) => types.isThenable(member))
    .flatMap((promise) => types.membersOf(types.awaitedTypeOf(promise) ?? promise));
  const isAmong = (list: readonly Type[]) => (type: Type) => list.some((other) => types.isAssignable(type, other));
  return plain.every(isAmong(results)) && results.every(isAmong(plain));
}
