import { fileOf, globalName, type Node } from "ecotone/js";
import { isTypeChecked } from "./type-checked.js";
import { shapesOf } from "./value-shapes.js";

/** Their types declare every feature as present, so a test for one needs `!` or `!!`. */
const BROWSER_OBJECTS: ReadonlySet<string | undefined> = new Set(["window", "document", "navigator", "globalThis"]);

/**
 * Whether TypeScript may reject `node` as a bare condition, as it does a function or a promise that is always defined.
 * This goes by what the file shows, without the type checker.
 */
export function mayBeRejectedAsCondition(node: Node): boolean {
  if (!fileOf(node).get(isTypeChecked)) return false;
  if (node.type === "MemberExpression" && BROWSER_OBJECTS.has(globalName(node.object))) return true;
  const shapes = shapesOf(node);
  return shapes.length > 0 && shapes.every(({ isFunctionOrPromise }) => isFunctionOrPromise);
}
