import { isOfType, type Node, type NodeOf } from "ecotone/js";

/**
 * Whether TypeScript may call the variable "used before being assigned" once its initializer is gone. It spares only
 * those whose type is sure to allow `undefined`, which `void` in a union does not.
 */
export function needsInitializer({ id }: NodeOf<"VariableDeclarator">): boolean {
  const type = id.typeAnnotation?.typeAnnotation;
  return type !== undefined && !allowsUndefined(type);
}

function allowsUndefined(type: Node): boolean {
  if (type.type === "TSUnionType") return type.types.some(allowsUndefined);
  return isOfType(type, "TSUndefinedKeyword", "TSAnyKeyword", "TSUnknownKeyword");
}
