import { declareLintRule } from "ecotone";
import { type Node, type Type, type TypeFlag, type Types, typed } from "ecotone/js";
import { type NoUnsafePlusOperandsOptions, noUnsafePlusOperandsOptions } from "../../../rule-options/generated.js";
import { isSometimes, membersAtRuntime } from "../shared/branded-types.js";
import { typeInWords } from "../shared/type-wording.js";

/**
 * Disallow operands of `+` and `+=` that cannot be added or joined in a useful way.
 *
 * An object turns into text such as `[object Object]`, a symbol throws, and so does a sum of a number and a bigint.
 * `unknown` and `never` are reported too. The options, which Biome lacks, are those of typescript-eslint and make the
 * rule stricter. An operand gets one finding, where typescript-eslint repeats it for each object in a union.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const deadline = (start: Date) => start + 3600;
 * ```
 *
 * ```ts,expect_diagnostic
 * const nextOffset = (offset: bigint, size: number) => offset + size;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const deadline = (start: Date) => start.getTime() + 3600;
 * const nextOffset = (offset: bigint, size: number) => offset + BigInt(size);
 * ```
 */
export default declareLintRule({
  name: "noUnsafePlusOperands",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/restrict-plus-operands" }],
  options: noUnsafePlusOperandsOptions,
  query: typed("BinaryExpression", "AssignmentExpression"),

  run({ node: { operator, left, right }, types, options }): Fault | Fault[] | undefined {
    if (operator !== "+" && (operator !== "+=" || options.skipCompoundAssignments)) return;
    const unfit = [left, right].filter((operand) => isUnfit(operand, operand === left ? right : left, types, options));
    if (unfit.length > 0) return unfit;

    const mixes = (one: TypeFlag, ...others: TypeFlag[]): boolean =>
      (isSometimes(left, types, one) && isSometimes(right, types, ...others)) ||
      (isSometimes(right, types, one) && isSometimes(left, types, ...others));
    if (!options.allowNumberAndString && mixes("StringLike", "NumberLike", "BigIntLike")) return "string";
    return mixes("BigIntLike", "NumberLike") ? "bigint" : undefined;
  },

  diagnostic({ node, types }, fault) {
    if (typeof fault === "string") return { at: node, ...MIXTURES[fault] };
    return {
      at: fault,
      message: `This operand of \`${node.operator}\` has ${typeInWords(fault, types)}.`,
      why: "Only numbers, bigints and strings are sure to give a useful result.",
      help: "Convert the value yourself, or use the part of it that you mean.",
    };
  },
});

/** An operand, or what is mixed with a number. */
type Fault = Node | keyof typeof MIXTURES;

const MIXTURES = {
  bigint: {
    message: "This adds a number and a bigint.",
    why: "Mixing the two throws a `TypeError`.",
    help: "Convert one of them with `BigInt` or `Number`.",
  },
  string: {
    message: "This adds a number and a string.",
    why: "The two are joined as text, even if the string holds digits.",
    help: "Convert one of them, or use a template literal.",
  },
};

function isUnfit(operand: Node, other: Node, types: Types, options: NoUnsafePlusOperandsOptions): boolean {
  return membersAtRuntime(operand, types).some((member) => {
    if (types.is(member, "Any")) return !options.allowAny;
    if (types.is(member, "BooleanLike")) return !options.allowBoolean;
    if (types.is(member, "Null", "Undefined")) return !options.allowNullish;
    if (!isObject(member, types)) return types.is(member, "ESSymbolLike", "Never", "Unknown");
    return !options.allowRegExp || types.originOf(member)?.name !== "RegExp" || isSometimes(other, types, "NumberLike");
  });
}

function isObject(type: Type, types: Types): boolean {
  return types.partsOf(type).every((part) => types.is(part, "Object"));
}
