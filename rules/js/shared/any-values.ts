import { type Node, skipChain, type Type, type Types } from "ecotone/js";

/** Whether the syntax leaves room for `any` in the type of an expression, so that the checker is worth asking. */
export function mayHoldAny(node: Node): boolean {
  switch (node.type) {
    case "Literal":
    case "TemplateLiteral":
    case "UnaryExpression":
    case "UpdateExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
      return false;
    case "ObjectExpression":
      // Spreading `any` makes the whole object `any`.
      return node.properties.some(({ type }) => type === "SpreadElement");
    case "BinaryExpression":
      return node.operator === "+";
    default:
      return true;
  }
}

/** Whether it is an array, and no tuple, whose items are `any` or `unknown`. */
export function isArrayOf(flag: "Any" | "Unknown", type: Type, types: Types): boolean {
  const [item] = types.typeArgumentsOf(type);
  return item !== undefined && types.is(item, flag) && !type.isTupleType() && types.isArray(type);
}

/** Whether a value of this type can slip an `any` past the checker: it is one, or has one as a type argument. */
export function carriesAny(type: Type, types: Types, seen = new Set<Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  return types.is(type, "Any") || types.typeArgumentsOf(type).some((each) => carriesAny(each, types, seen));
}

/** Whether `given` has `any` where `wanted` has a real type: as a whole, or as an argument of the same generic type. */
export function passesAnyAs(given: Type, wanted: Type, types: Types, seen = new Map<Type, Set<Type>>()): boolean {
  if (types.is(given, "Any")) return !types.is(wanted, "Any", "Unknown");
  if (!given.isTypeReference() || !wanted.isTypeReference() || given.getTarget() !== wanted.getTarget()) return false;
  const compared = seen.get(given) ?? new Set();
  if (compared.has(wanted)) return false;
  seen.set(given, compared.add(wanted));
  const counterparts = types.typeArgumentsOf(wanted);
  return types
    .typeArgumentsOf(given)
    .some((each, index) => passesAnyAs(each, counterparts[index] ?? each, types, seen));
}

/** A bare `new Map()` is a `Map<any, any>` wherever it stands, yet has nothing in it. */
export function isEmptyMap(node: Node): boolean {
  if (node.type !== "NewExpression" || node.typeArguments || node.arguments.length > 0) return false;
  return node.callee.type === "Identifier" && node.callee.name === "Map";
}

/** "`any`" or "`Set<any>`", and other words for what is `any` only because something could not be resolved. */
export function describeType(subject: Node | Type, types: Types): string {
  return types.isUnresolved(subject) ? "an unresolved type" : `the type \`${types.textOf(subject)}\``;
}

/** What to do about a value that is `any`. */
export function adviceOnAny(value: Node, types: Types, type: Type = types.typeOf(value)): string {
  if (types.isUnresolved(type)) return "See that its type can be found: an import may be broken, or lack declarations.";
  const root = rootOf(value);
  return root.type === "ThisExpression" && types.is(root, "Any")
    ? "Give the function a `this` parameter, or turn on `noImplicitThis`."
    : "Give the value a real type, or treat it as `unknown` and narrow it.";
}

function rootOf(value: Node): Node {
  const node = skipChain(value);
  if (node.type === "MemberExpression") return rootOf(node.object);
  return node.type === "CallExpression" ? rootOf(node.callee) : node;
}
