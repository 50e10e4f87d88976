import { declareLintRule } from "ecotone";
import { isNumberLiteral, typed } from "ecotone/js";
import { isAlways } from "../shared/branded-types.js";
import { typeInWords } from "../shared/type-wording.js";

/**
 * Require a number or a bigint after a unary `-`.
 *
 * TypeScript lets `-` stand before anything. The value is then converted, which mostly gives `NaN`. `any` and `never`
 * are allowed, and unlike in typescript-eslint so is a branded number such as `number & { unit: "cents" }`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const refund = (amount: string) => -amount;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const refund = (amount: string) => -Number(amount);
 * ```
 */
export default declareLintRule({
  name: "noUnsafeUnaryMinus",
  version: "next",
  recommended: true,
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-unary-minus" }],
  query: typed("UnaryExpression"),

  run({ node: { operator, argument }, types }) {
    if (operator !== "-" || isNumberLiteral(argument)) return;
    return !isAlways(argument, types, "NumberLike", "BigIntLike", "Any", "Never");
  },

  diagnostic: ({ node, types }) => ({
    at: node,
    message: `This negates a value of ${typeInWords(node.argument, types)}.`,
    why: "What is not a number is converted first, and often becomes `NaN`.",
    help: "Convert the value yourself, or rule out the other types.",
  }),
});
