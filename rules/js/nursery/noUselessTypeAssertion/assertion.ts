import { dottedName, isOfType, type Node, type NodeOf } from "ecotone/js";

/** `value as T` or `<T>value`. */
export type Cast = NodeOf<"TSAsExpression" | "TSTypeAssertion">;

export type Assertion = Cast | NodeOf<"TSNonNullExpression">;

export interface Finding {
  readonly reason: "unchanged" | "accepted" | "assigned" | "inferred";
  /** What is left without the assertion. Of `value as unknown as T`, both go. */
  readonly value: Node;
}

export function isCast(node: Node): node is Cast {
  return isOfType(node, "TSAsExpression", "TSTypeAssertion");
}

export function isConstAssertion({ typeAnnotation }: Cast): boolean {
  return typeAnnotation.type === "TSTypeReference" && dottedName(typeAnnotation.typeName) === "const";
}
