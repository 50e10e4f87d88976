import { ancestors, type Node } from "ecotone/js";

/**
 * Whether `type` stands in the annotation of a decorated property, or in the signature of a decorated method or
 * constructor. With `emitDecoratorMetadata`, the compiler turns such a type into a value that the decorator can read.
 */
export function isInDecoratedSignature(type: Node): boolean {
  let child = type;
  for (const node of ancestors(type)) {
    if (node.type === "BlockStatement") return false;
    if (node.type === "PropertyDefinition" || node.type === "AccessorProperty") {
      return isDecorated(node) && node.typeAnnotation === child;
    }
    if (node.type === "MethodDefinition") {
      const owner = node.kind === "constructor" ? node.parent.parent : node;
      return isDecorated(owner) || node.value.params.some(isDecorated);
    }
    child = node;
  }
  return false;
}

export function isDecorated(node: Node): boolean {
  return "decorators" in node && (node.decorators?.length ?? 0) > 0;
}
