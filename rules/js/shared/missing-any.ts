import type { AnyFunction, Node, Type, Types } from "ecotone/js";

/** What the function itself is declared or inferred to return, whatever overloads stand before it. */
export function returnTypeOf(fn: AnyFunction, types: Types): Type {
  const { parent } = fn;
  const isMethod =
    parent.type === "MethodDefinition" || (parent.type === "Property" && (parent.method || parent.kind !== "init"));
  return types.checker
    .getSignatureFromDeclaration(types.checkerNodeOf(isMethod && parent.value === fn ? parent : fn))
    .getReturnType();
}

/** The names of the properties that cannot be assigned to. */
export function readonlyNamesOf(type: Type, types: Types): string[] {
  return type.getProperties().flatMap((each) => (types.checker.isReadonlySymbol(each) ? [each.name] : []));
}

/** Whether the function that is called returns `x is T` or `asserts x`. */
export function isTypeGuard(call: Node, types: Types): boolean {
  const { checker } = types;
  return checker.getTypePredicateOfSignature(checker.getResolvedSignature(types.checkerNodeOf(call))) !== undefined;
}
