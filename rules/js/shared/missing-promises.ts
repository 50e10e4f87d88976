import type { Type, Types } from "ecotone/js";

/** Whether the property is declared as `name = function () {}` in a class, or `name: function () {}` in an object. */
export function holdsFunctionExpression(owner: Type, name: string, types: Types): boolean {
  const value = types.propertyOf(owner, name)?.type.getSymbol()?.valueDeclaration;
  if (!value || /\.d\.[cm]?ts$/.test(value.path)) return false;
  const property = types.checker.getPropertyOfType(owner, name)?.valueDeclaration;
  if (property?.path !== value.path) return false;
  const written = value.resolve();
  return written?.parent === property.resolve() && /^(?:async\s+)?function\b/.test(written?.getText() ?? "");
}
