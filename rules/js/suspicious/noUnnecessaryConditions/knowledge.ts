import {
  fileOf,
  memberName,
  type Node,
  type NodeOf,
  semanticModel,
  skipChain,
  type Type,
  type Types,
} from "ecotone/js";

/** The checker assumes that every index exists, and that no call changes a variable. */
export function isTrustworthy(node: Node): boolean {
  const value = skipChain(node);
  if (value.type === "MemberExpression") return !value.computed && !followsOptionalIndex(value.object);
  const binding = fileOf(value).get(semanticModel).bindingOf(value);
  if (binding?.isReassigned) return false;
  const declarator = binding?.identifier.parent;
  const initial = declarator?.type === "VariableDeclarator" && declarator.init && skipChain(declarator.init);
  return declarator?.type !== "ArrayPattern" && !(initial && initial.type === "MemberExpression" && initial.computed);
}

function followsOptionalIndex(node: Node): boolean {
  if (node.type !== "MemberExpression") return false;
  const isGuarded = node.parent.type === "MemberExpression" && node.parent.optional;
  return (isGuarded && node.computed) || followsOptionalIndex(node.object);
}

/** `undefined` when the value can be either. */
export function truthOf(node: Node, types: Types): boolean | undefined {
  if (!types.tracksNull && node.type !== "Literal") return undefined;
  // A property keeps its narrowing across calls that may well change it.
  if (skipChain(node).type === "MemberExpression" && (types.is(node, "Unit") || !isDeclaredProperty(node, types)))
    return undefined;
  const truths = new Set(types.membersOf(node).map((member) => truthOfType(member, types)));
  return truths.size === 1 ? [...truths][0] : undefined;
}

function truthOfType(type: Type, types: Types): boolean | undefined {
  if (type.isLiteralType()) return Boolean(type.value);
  if (types.is(type, "Null", "Undefined")) return false;
  // `{}` also admits `0` and `""`.
  const isObject = type.isObjectType() && !types.isAssignable("string", type);
  return isObject || types.is(type, "NonPrimitive", "ESSymbolLike") ? true : undefined;
}

export function isNeverNullish(node: Node, types: Types): boolean {
  if (!types.tracksNull || types.isUnknown(node) || types.isNullable(node) || types.is(node, "Never")) return false;
  return skipChain(node).type !== "MemberExpression" || isDeclaredProperty(node, types);
}

/** `record.name` is as unchecked as `record[name]` when only an index signature allows it. */
function isDeclaredProperty(node: Node, types: Types): boolean {
  const member = skipChain(node);
  return member.type === "MemberExpression" && types.propertyTypeOf(member.object, memberName(member)) !== undefined;
}

export function comparisonOutcome(
  { left, right, operator }: NodeOf<"BinaryExpression">,
  types: Types,
): boolean | undefined {
  if (!/^[=!]==?$/.test(operator) || !isTrustworthy(left) || !isTrustworthy(right)) return undefined;
  const isEqual = areEqual(left, right, types) ?? areEqual(right, left, types);
  return isEqual === undefined ? undefined : isEqual === operator.startsWith("=");
}

function areEqual(value: Node, other: Node, types: Types): boolean | undefined {
  if (value.type === "Literal" && other.type === "Literal") return value.raw === other.raw || undefined;
  const isNullish =
    other.type === "Literal" ? other.raw === "null" : other.type === "Identifier" && other.name === "undefined";
  return isNullish && isNeverNullish(value, types) ? false : undefined;
}

export function mayMatch(discriminant: Node, test: Node, types: Types): boolean {
  const wanted = types.typeOf(test);
  if (!wanted.isLiteralType() || !isTrustworthy(discriminant)) return true;
  const members = types.membersOf(discriminant).filter((member) => !types.is(member, "Null", "Undefined"));
  return members.length === 0 || members.some((member) => !member.isLiteralType() || member.value === wanted.value);
}
