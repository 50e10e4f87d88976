import { enclosingFunction, type JsFile, type Node } from "ecotone/js";

/** Whether evaluating the nodes in another order would plainly give another result. Calls are taken to be independent. */
export function dependsOnOrder(file: JsFile, nodes: readonly Node[]): boolean {
  return nodes.some((node) =>
    file
      .nodesIn(node, "AwaitExpression", "YieldExpression", "AssignmentExpression", "UpdateExpression")
      .some((effect) => enclosingFunction(effect) === enclosingFunction(node)),
  );
}
