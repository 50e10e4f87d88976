import { enclosingFunction, type Node } from "ecotone/js";

/** Whether `await` may be written at `node` without changing a function's signature. */
export function isInAsyncFunction(node: Node): boolean {
  return enclosingFunction(node)?.async === true;
}
