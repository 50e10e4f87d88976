import { fileOf } from "./file.js";
import type { Node } from "./nodes.generated.js";

/** Whether `node` is strict code: in a module or a class, or under `"use strict"`. */
export function isStrict(node: Node): boolean {
  if (fileOf(node).dialect.sourceType === "module") return true;
  for (let each: Node | null = node; each; each = each.parent) {
    if (each.type === "ClassDeclaration" || each.type === "ClassExpression") return true;
    if ((each.type === "Program" || each.type === "BlockStatement") && each.body.some(isUseStrict)) return true;
  }
  return false;
}

function isUseStrict(statement: Node): boolean {
  return statement.type === "ExpressionStatement" && statement.directive === "use strict";
}

/** Whether `node` only describes code that exists elsewhere: under `declare`, or in a `.d.ts` file. */
export function isAmbient(node: Node): boolean {
  for (let each: Node | null = node; each; each = each.parent) if ("declare" in each && each.declare) return true;
  return fileOf(node).dialect.isDeclaration;
}

/** Whether `node` is the condition of an `if`, a loop or a `?:`. */
export function isCondition(node: Node): boolean {
  const { parent } = node;
  return parent !== null && parent.type !== "SwitchCase" && "test" in parent && parent.test === node;
}

/** Whether only the truth of `node` matters: as a condition, after `!`, or as an operand of `&&` or `||` there. */
export function isInBooleanContext(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "LogicalExpression" && parent.operator !== "??") return isInBooleanContext(parent);
  if (parent?.type === "ChainExpression") return isInBooleanContext(parent);
  return isCondition(node) || (parent?.type === "UnaryExpression" && parent.operator === "!");
}

/** Whether the value of an expression is thrown away. */
export function isValueDiscarded(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "ExpressionStatement":
      return true;
    case "ChainExpression":
      return isValueDiscarded(parent);
    case "ForStatement":
      return parent.test !== node;
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isValueDiscarded(parent);
    default:
      return false;
  }
}
