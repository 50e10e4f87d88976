import type { Node, NodeOf } from "ecotone/js";

export type Compound = NodeOf<"TSUnionType" | "TSIntersectionType">;

/** Whether `node` is a group in parentheses that could be written without them, as in `A | (B | C)`. */
export function isGroup(node: Node): node is Compound & { readonly parent: Compound } {
  return (node.type === "TSUnionType" || node.type === "TSIntersectionType") && node.parent.type === node.type;
}

/** The types that a union or an intersection lists, those in its groups too. */
export function constituentsOf(compound: Compound): Node[] {
  return compound.types.flatMap((each: Node) => (isGroup(each) ? constituentsOf(each) : [each]));
}

/** Whether only the checker can tell what a written type comes to: it is no keyword, literal, object or function. */
export function needsResolving({ type }: Node): boolean {
  return !type.endsWith("Keyword") && !SELF_EVIDENT.has(type);
}

export function nounFor(compound: Node): string {
  return compound.type === "TSUnionType" ? "union" : "intersection";
}

const SELF_EVIDENT: ReadonlySet<string> = new Set([
  "TSLiteralType",
  "TSTypeLiteral",
  "TSFunctionType",
  "TSConstructorType",
]);
