import { declareLintRule } from "ecotone";
import { asMethodCall, isGlobalNamed, type Node, type NodeOf, type Type, type Types, typed } from "ecotone/js";
import { type NoBaseToStringOptions, noBaseToStringOptions } from "../../../rule-options/generated.js";
import { isAlways } from "../shared/branded-types.js";
import { typeInWords } from "../shared/type-wording.js";

/**
 * Disallow turning a value into text when that gives `[object Object]`.
 *
 * It happens to an object with no `toString`, `toLocaleString`, `valueOf` or `Symbol.toPrimitive` of its own, and to
 * the objects in an array. The rule looks at template literals, at `+` and `+=` with a string, and at calls of
 * `String`, `toString`, `toLocaleString` and `join`.
 *
 * Unlike Biome, it allows a class, a function with properties, and an object with `Symbol.toPrimitive`, none of which
 * gives that text.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const label = (parcel: { weight: number }) => "Parcel: " + parcel;
 * ```
 *
 * ```ts,expect_diagnostic
 * const manifest = (parcels: { weight: number }[]) => parcels.join(", ");
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const label = (parcel: { weight: number }, sent: Date) => `${JSON.stringify(parcel)}, sent on ${sent}`;
 * ```
 */
export default declareLintRule({
  name: "noBaseToString",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-base-to-string" }],
  options: noBaseToStringOptions,
  query: typed("TemplateLiteral", "BinaryExpression", "AssignmentExpression", "CallExpression"),

  run({ node, types, options }) {
    const isOpaque = (type: Type): boolean => hasDefaultText(type, types, options, []);
    const joined = asMethodCall(node, "join")?.callee.object;
    if (joined) return types.elementTypesOf(joined).some(isOpaque) && joined;
    return convertedIn(node, types).filter((value) => value.type !== "Literal" && isOpaque(types.typeOf(value)));
  },

  diagnostic: ({ types }, value) => ({
    at: value,
    message: `This value of ${typeInWords(value, types)} may turn into \`[object Object]\`.`,
    why: "An object without a `toString` of its own shows nothing of what it holds.",
    help: "Use the properties that you mean, or `JSON.stringify`, or give the type a `toString`.",
  }),
});

type Conversion = NodeOf<"TemplateLiteral" | "BinaryExpression" | "AssignmentExpression" | "CallExpression">;

const CONVERTERS = ["toString", "toLocaleString", "valueOf", "[toPrimitive]"];

function convertedIn(node: Conversion, types: Types): readonly Node[] {
  if (node.type === "TemplateLiteral") {
    return node.parent.type === "TaggedTemplateExpression" ? [] : node.expressions;
  }
  if (node.type === "CallExpression") {
    const [first] = node.arguments;
    if (isGlobalNamed(node.callee, "String")) return first && first.type !== "SpreadElement" ? [first] : [];
    const call = asMethodCall(node, "toString", "toLocaleString");
    return call ? [call.callee.object] : [];
  }
  if (node.operator !== "+" && node.operator !== "+=") return [];
  if (isAlways(node.left, types, "StringLike")) return [node.right];
  return isAlways(node.right, types, "StringLike") ? [node.left] : [];
}

/** `around` holds the types that this one is inside of, since an array may contain itself. */
function hasDefaultText(given: Type, types: Types, options: NoBaseToStringOptions, around: readonly Type[]): boolean {
  if (types.is(given, "StringLike", "NumberLike", "BooleanLike") || around.includes(given)) return false;
  const type = types.is(given, "Instantiable") ? types.constraintOf(given) : given;
  if (types.is(type, "Unknown", "TypeParameter")) return options.checkUnknown;
  if (types.ancestryOf(type).some((each) => isIgnored(each, types, options))) return false;

  const isOpaque = (inner: Type): boolean => hasDefaultText(inner, types, options, [...around, given]);
  if (type.isUnionType()) return type.getTypes().some(isOpaque);
  if (type.isIntersectionType()) return type.getTypes().every(isOpaque);
  if (types.isArray(type)) return types.elementTypesOf(type).some(isOpaque);
  return types.is(type, "Object", "NonPrimitive") && !CONVERTERS.some((name) => hasOwn(type, name, types));
}

function isIgnored(type: Type, types: Types, { ignoredTypeNames }: NoBaseToStringOptions): boolean {
  const origin = types.originOf(type);
  return origin !== undefined && ignoredTypeNames.includes(origin.name);
}

function hasOwn(type: Type, name: string, types: Types): boolean {
  const property = types.propertyOf(type, name);
  return property !== undefined && property.owner?.name !== "Object";
}
