import { isFunction } from "./functions.js";
import type { Node } from "./nodes.generated.js";
import { children } from "./tree.js";

/** Whether evaluating `node` may call, assign, delete or suspend. Reading a property is taken to do none of these. */
export function hasSideEffects(node: Node): boolean {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression":
    case "ImportExpression":
    case "TaggedTemplateExpression":
    case "AssignmentExpression":
    case "UpdateExpression":
    case "AwaitExpression":
    case "YieldExpression":
      return true;
    case "UnaryExpression":
      return node.operator === "delete" || hasSideEffects(node.argument);
    default:
      return !isFunction(node) && children(node).some(hasSideEffects);
  }
}
