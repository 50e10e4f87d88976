import { isFunction, type Node, type Type, type TypeFlag, type Types } from "ecotone/js";
import type { Cast } from "./assertion.js";

/** Whether the asserted type is that of the value, or one of the same shape. */
export function isEquivalent(value: Node, cast: Cast, types: Types): boolean {
  // These take their type from the assertion.
  if (value.type === "ArrayExpression" || isFunction(value)) return false;
  const [from, to] = [types.typeOf(value), types.typeOf(cast)];
  // All that cannot be resolved is one type to the checker.
  if (from === to) return !types.isUnresolved(to);
  if (types.is(from, "Any") || types.is(to, "Any") || from.isIntersectionType() !== to.isIntersectionType())
    return false;
  // `number` and a numeric enum are assignable to each other.
  if (types.mayBe(from, "EnumLike") !== types.mayBe(to, "EnumLike")) return false;
  if (!types.isAssignable(from, to) || !types.isAssignable(to, from)) return false;
  if ([from, to].some((type) => mentions(type, ["Any", "TypeVariable", "Index"], types))) return false;
  if (types.is(to, "Object", "NonPrimitive") && types.propertiesOf(to).length === 0) return false;
  // Without the assertion, the literals in an object would widen.
  if (value.type === "ObjectExpression" && types.propertiesOf(to).some(({ type }) => types.is(type, "Literal")))
    return false;
  return haveSameArguments(from, to, types) && haveSameProperties(from, to, types);
}

/** Whether a type with one of these flags is among its members, its type arguments, or in its call signatures. */
export function mentions(root: Type, flags: readonly TypeFlag[], types: Types): boolean {
  const found = new Set([root]);
  for (const type of found) {
    // A generic type can expand without end.
    if (types.is(type, ...flags) || found.size > 1000) return true;
    for (const each of ingredientsOf(type, types)) found.add(each);
  }
  return false;
}

function ingredientsOf(type: Type, types: Types): readonly Type[] {
  if (type.isUnionType() || type.isIntersectionType()) return type.getTypes();
  if (!type.isObjectType()) return [];
  const signatures = types.signaturesOf(type);
  return [...argumentsOf(type, types), ...signatures.flatMap((each) => [each.returnType, ...each.parameterTypes])];
}

function argumentsOf(type: Type, types: Types): readonly Type[] {
  const ofAlias = type.getAliasTypeArguments();
  return ofAlias.length > 0 ? ofAlias : types.typeArgumentsOf(type);
}

function haveSameArguments(from: Type, to: Type, types: Types): boolean {
  const [left, right] = [argumentsOf(from, types), argumentsOf(to, types)];
  return left.length === right.length && left.every((each, index) => each === right[index]);
}

/** Assignability overlooks optional properties that one side lacks, and `readonly`. */
function haveSameProperties(from: Type, to: Type, types: Types): boolean {
  const agreeOn = (namesOf: (type: Type) => string[]): boolean =>
    String(namesOf(from).sort()) === String(namesOf(to).sort());
  return (
    agreeOn((type) => types.propertiesOf(type).map(({ name }) => name)) &&
    agreeOn((type) => types.propertiesOf(type).flatMap(({ name, isReadonly }) => (isReadonly ? name : [])))
  );
}
