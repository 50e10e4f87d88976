import { declareLintRule } from "ecotone";
import { type Type, type Types, typed } from "ecotone/js";
import {
  type NoUnsafeTemplateExpressionOptions,
  noUnsafeTemplateExpressionOptions,
} from "../../../rule-options/generated.js";
import { matchesSpecifier } from "../shared/type-specifiers.js";
import { typeInWords } from "../shared/type-wording.js";

/**
 * Require the values in a template literal to be of types that read well as text.
 *
 * An object becomes `[object Object]`, an array loses its brackets, a function shows its source, and a symbol throws.
 * Strings are always allowed, and the options say what else is. A tagged template is left alone, since its function
 * gets the values as they are.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const greet = (guest: { name: string }) => `Welcome, ${guest}!`;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const greet = (guest: { name: string }, seat: number) => `Welcome to seat ${seat}, ${guest.name}!`;
 * ```
 */
export default declareLintRule({
  name: "noUnsafeTemplateExpression",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/restrict-template-expressions" }],
  options: noUnsafeTemplateExpressionOptions,
  query: typed("TemplateLiteral"),

  run({ node, types, options }) {
    if (node.parent.type === "TaggedTemplateExpression" && node.parent.quasi === node) return;
    return node.expressions.filter((value) => !isAllowed(types.typeOf(value), types, options, []));
  },

  diagnostic: ({ types }, value) => ({
    at: value,
    message: `This value in a template has ${typeInWords(value, types)}.`,
    why: "Its conversion to text may not give what a reader expects.",
    help: "Turn it into a string yourself, or use the part of it that you mean.",
  }),
});

/** `around` holds the types that this one is inside of, since an array may contain itself. */
function isAllowed(
  given: Type,
  types: Types,
  options: NoUnsafeTemplateExpressionOptions,
  around: readonly Type[],
): boolean {
  if (types.is(given, "StringLike") || around.includes(given)) return true;
  const type = types.constraintOf(given);
  if (isAllowedPrimitive(type, types, options)) return true;
  if (types.ancestryOf(type).some((each) => matchesSpecifier(each, options.allow, types))) return true;

  const allows = (inner: Type): boolean => isAllowed(inner, types, options, [...around, given]);
  if (type.isUnionType()) return type.getTypes().every(allows);
  if (type.isIntersectionType()) return type.getTypes().some(allows);
  if (types.isArray(type)) return options.allowArray && types.elementTypesOf(type).every(allows);
  return options.allowRegExp && types.originOf(type)?.name === "RegExp";
}

function isAllowedPrimitive(type: Type, types: Types, options: NoUnsafeTemplateExpressionOptions): boolean {
  if (types.is(type, "NumberLike", "BigIntLike")) return options.allowNumber;
  if (types.is(type, "BooleanLike")) return options.allowBoolean;
  if (types.is(type, "Null", "Undefined")) return options.allowNullish;
  if (types.is(type, "Any")) return options.allowAny;
  return types.is(type, "Never") ? options.allowNever : types.is(type, "StringLike");
}
