import { contains } from "ecotone";
import { closest, descendants, type Node } from "ecotone/js";

/** Whether `node` is in the first part of a `for (…; …; …)`, where an `in` needs brackets of some kind around it. */
export function isInLoopInitializer(node: Node): boolean {
  const init = closest(node, "ForStatement")?.init;
  return init ? contains(init, node) : false;
}

export function hasInOperator(node: Node): boolean {
  return descendants(node, "BinaryExpression").some(({ operator }) => operator === "in");
}
