import { isOfType, type Node, type NodeOf } from "ecotone/js";

/** The object pattern that directly declares `identifier`. */
export function objectPatternOf(identifier: Node): NodeOf<"ObjectPattern"> | undefined {
  const element = identifier.parent?.type === "AssignmentPattern" ? identifier.parent.parent : identifier.parent;
  return element?.parent?.type === "ObjectPattern" ? element.parent : undefined;
}

/** Whether `identifier` takes a property out of an object whose other properties go to a `...rest`. */
export function isRestSibling(identifier: Node): boolean {
  return (
    identifier.parent?.type !== "RestElement" && objectPatternOf(identifier)?.properties.at(-1)?.type === "RestElement"
  );
}

/** Whether a pattern declares names, rather than assigning to existing ones. */
export function isDeclaring(pattern: Node): boolean {
  let { parent } = pattern;
  while (parent && /Pattern$|^Property$|^RestElement$/.test(parent.type)) parent = parent.parent;
  return !isOfType(parent, "AssignmentExpression", "ForInStatement", "ForOfStatement");
}
