import { asMethodCall, type JsFile, type Node, type Types } from "ecotone/js";
import { mayBeObject, returnsThenable } from "./shapes.js";

const PREDICATE_METHODS = ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"];

export function promisesAsConditions(file: JsFile, types: Types): Node[] {
  const tests = file.nodes(
    "IfStatement",
    "WhileStatement",
    "DoWhileStatement",
    "ForStatement",
    "ConditionalExpression",
  );
  const tested = [
    ...tests.flatMap(({ test }) => test ?? []),
    ...file.nodes("UnaryExpression").flatMap(({ operator, argument }) => (operator === "!" ? argument : [])),
    ...file.nodes("LogicalExpression").flatMap(({ operator, left }) => (operator === "??" ? [] : left)),
  ];
  const suspects = [...new Set(tested.flatMap(operandsOf))].filter(mayBeObject);
  types.prefetch(suspects);
  return suspects.filter((node) => types.membersOf(node).every((member) => types.isThenable(member)));
}

function operandsOf(node: Node): Node[] {
  return node.type === "LogicalExpression" ? [...operandsOf(node.left), ...operandsOf(node.right)] : [node];
}

export function promisesAsPredicates(file: JsFile, types: Types): Node[] {
  return file.nodes("CallExpression").flatMap((node) => {
    const call = asMethodCall(node, ...PREDICATE_METHODS);
    const predicate = call?.arguments[0];
    return call && predicate && returnsThenable(predicate, types) && types.isArray(call.callee.object) ? predicate : [];
  });
}

export function spreadPromises(file: JsFile, types: Types): Node[] {
  const spread = file.nodes("SpreadElement").map(({ argument }) => argument);
  return spread.filter((node) => types.isThenable(node));
}
