import type { Node, NodeOf } from "ecotone/js";

/** A declaration with both a type annotation and an initial value. */
export interface AnnotatedValue {
  /** The annotation, from its colon on. */
  readonly annotation: NodeOf<"TSTypeAnnotation">;
  readonly value: Node;
  /** A `const` or a `readonly` property, whose literal type is not widened. */
  readonly isConstant: boolean;
}

/** The annotation and value of a variable, property or parameter that has both. */
export function annotatedValueOf(
  node: NodeOf<"VariableDeclarator" | "PropertyDefinition" | "AssignmentPattern">,
): AnnotatedValue | undefined {
  const value =
    node.type === "VariableDeclarator" ? node.init : node.type === "PropertyDefinition" ? node.value : node.right;
  const declared = node.type === "VariableDeclarator" ? node.id : node.type === "PropertyDefinition" ? node : node.left;
  const annotation = "typeAnnotation" in declared ? declared.typeAnnotation : undefined;
  if (!value || annotation?.type !== "TSTypeAnnotation") return undefined;
  const owner: Node = node.type === "PropertyDefinition" ? node : node.parent;
  const isConstant =
    owner.type === "VariableDeclaration" ? owner.kind === "const" : "readonly" in owner && owner.readonly === true;
  return { annotation, value, isConstant };
}
