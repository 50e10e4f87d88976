import { declareLintRule } from "ecotone";
import { typed } from "ecotone/js";

/**
 * Disallow dividing an amount of `Cents` with `/`.
 *
 * The quotient is a fraction of a cent, and rounding each share on its own makes the shares miss the total.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * type Cents = number & { readonly unit: "cents" };
 * const share = (total: Cents) => total / 3;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const half = (width: number) => width / 2;
 * ```
 */
export default declareLintRule({
  name: "noMoneyDivision",
  version: "next",
  recommended: true,
  severity: "warn",
  query: typed("BinaryExpression"),

  run: ({ node, types }) => node.operator === "/" && types.originOf(node.left)?.name === "Cents",

  diagnostic: ({ node }) => ({
    at: node,
    message: "An amount of money is divided here.",
    why: "The shares are fractions of a cent, and no longer add up once they are rounded.",
    help: "Use `split` from money.ts.",
  }),
});
