import { contains } from "ecotone";
import { enclosingFunction, isGlobalNamed, type Node, type Type, type Types, thisOwner } from "ecotone/js";

/** Whether `await` may be written at `node` without changing a function's signature. */
export function isInAsyncFunction(node: Node): boolean {
  const fn = enclosingFunction(node);
  if (!fn?.async || !fn.body || !contains(fn.body, node)) return false;
  // A class field or a static block inside the function cannot wait.
  return !contains(fn.body, thisOwner(node));
}

/** Whether the value may be a standard `Promise`, or of a class that extends it. */
export function mayBePromise(subject: Node | Type, types: Types): boolean {
  return types.mayBeInstanceOf(subject, "Promise", "typescript");
}

/** Whether `node` is `Promise` under any name, or a class that extends it. */
export function isPromiseClass(node: Node, types: Types): boolean {
  if (isGlobalNamed(node, "Promise")) return true;
  return types.signaturesOf(node, "new").some(({ returnType }) => mayBePromise(returnType, types));
}
