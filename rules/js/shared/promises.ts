import { contains } from "ecotone";
import { enclosingFunction, type Node, thisOwner } from "ecotone/js";

/** Whether `await` may be written at `node` without changing a function's signature. */
export function isInAsyncFunction(node: Node): boolean {
  const fn = enclosingFunction(node);
  if (!fn?.async || !fn.body || !contains(fn.body, node)) return false;
  // A class field or a static block inside the function cannot wait.
  return !contains(fn.body, thisOwner(node));
}
