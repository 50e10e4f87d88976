import type { Type, Types } from "ecotone/js";
import type { UseStrictBooleanExpressionsOptions as Options } from "../../../../rule-options/generated.js";
import { isAlways, membersAtRuntime } from "../../shared/branded-types.js";

export type Ambiguity = keyof typeof WORDING;

type Kind = "any" | "boolean" | "enum" | "number" | "object" | "string";

/** What is unclear about the truth of a value that has one of these types, unless the options allow it. */
export function ambiguityOf(possible: readonly Type[], types: Types, options: Options): Ambiguity | undefined {
  const members = possible.flatMap((type) => membersAtRuntime(type, types)).filter((each) => !types.is(each, "Never"));
  const present = members.filter((member) => !types.isNullable(member));
  const isNullable = present.length < members.length;
  const [kind, otherKind] = new Set(present.map((member) => kindOf(member, types)));
  if (kind === undefined) return isNullable ? "nullish" : undefined;
  if (otherKind) return "mixed";

  // `"asc" | undefined` is falsy only when it is missing, so it is no less clear than `"asc"`.
  const hasTwoFalsyMeanings = isNullable && (kind === "enum" || !present.every(isTruthyLiteral));
  switch (kind) {
    case "any":
      if (options.allowAny) return undefined;
      return present.some((member) => types.isUnresolved(member)) ? "unresolved" : "any";
    case "object":
      if (!isNullable) return "object";
      return options.allowNullableObject ? undefined : "nullableObject";
    case "boolean":
      return hasTwoFalsyMeanings && !options.allowNullableBoolean ? "nullableBoolean" : undefined;
    case "enum":
      if (hasTwoFalsyMeanings) return options.allowNullableEnum ? undefined : "nullableEnum";
      return options.allowEnum ? undefined : "enum";
    case "number":
      if (hasTwoFalsyMeanings) return options.allowNullableNumber ? undefined : "nullableNumber";
      return options.allowNumber ? undefined : "number";
    case "string":
      if (hasTwoFalsyMeanings) return options.allowNullableString ? undefined : "nullableString";
      return options.allowString ? undefined : "string";
  }
}

function kindOf(member: Type, types: Types): Kind {
  if (types.isUnknown(member)) return "any";
  if (isAlways(member, types, "BooleanLike")) return "boolean";
  if (isAlways(member, types, "EnumLike")) return "enum";
  if (isAlways(member, types, "StringLike")) return "string";
  return isAlways(member, types, "NumberLike", "BigIntLike") ? "number" : "object";
}

/** Biome and typescript-eslint both leave bigints out. */
function isTruthyLiteral(type: Type): boolean {
  return type.isLiteralType() && !type.isBigIntLiteralType() && Boolean(type.value);
}

const COMPARE_WITH_NULL = "Compare it with `null` or `undefined`, or say with `??` what a missing value counts as.";

export const WORDING = {
  any: {
    is: "may be of any type",
    why: "Nothing shows which of its values count as false.",
    help: "Compare it with what you expect, or convert it with `Boolean`.",
  },
  unresolved: {
    is: "has an unresolved type",
    why: "Nothing shows which of its values count as false.",
    help: "See that its declaration can be found, or convert it with `Boolean`.",
  },
  nullish: {
    is: "is always falsy",
    why: "Its type has no values but `null` and `undefined`.",
    help: "Correct the type, or remove the test.",
  },
  object: {
    is: "is always truthy",
    why: "Every object is, even an empty array or a promise of `false`.",
    help: "Test what the value holds, or remove the test.",
  },
  mixed: {
    is: "may be of several kinds",
    why: "Each kind has other values that count as false.",
    help: "Compare it with what you expect, or convert it with `Boolean`.",
  },
  enum: {
    is: "is an enum",
    why: "Its truth depends on the values behind the members.",
    help: "Compare it with a member.",
  },
  number: { is: "is a number", why: "Zero and `NaN` count as false.", help: "Compare it with a number." },
  string: { is: "is a string", why: "An empty string counts as false.", help: 'Compare it with `""`.' },
  nullableObject: {
    is: "is an object that may be missing",
    why: "The test does not say that it is about a missing value.",
    help: "Compare it with `null` or `undefined`.",
  },
  nullableBoolean: {
    is: "is a boolean that may be missing",
    why: "A missing value is taken for `false`.",
    help: "Compare it with `true`, or say with `??` what a missing value counts as.",
  },
  nullableEnum: {
    is: "is an enum that may be missing",
    why: "A member whose value is zero or empty is taken for a missing one.",
    help: COMPARE_WITH_NULL,
  },
  nullableNumber: {
    is: "is a number that may be missing",
    why: "Zero and `NaN` are taken for a missing value.",
    help: COMPARE_WITH_NULL,
  },
  nullableString: {
    is: "is a string that may be missing",
    why: "An empty string is taken for a missing value.",
    help: COMPARE_WITH_NULL,
  },
};
