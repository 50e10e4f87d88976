import type { NodeOf } from "./file.js";
import { keyName } from "./names.js";
import type { Node } from "./nodes.generated.js";

/** The last property called `name` in an object literal or pattern. `undefined` for any other node. */
export function findProperty(node: Node | null | undefined, name: string): NodeOf<"Property"> | undefined {
  if (node?.type !== "ObjectExpression" && node?.type !== "ObjectPattern") return undefined;
  const properties: readonly Node[] = node.properties;
  return properties.findLast((each): each is NodeOf<"Property"> => each.type === "Property" && keyName(each) === name);
}
