import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { noBitwiseOperatorsOptions } from "../../../rule-options/generated.js";

const BITWISE = new Set(["~", "&", "|", "^", "<<", ">>", ">>>", "&=", "|=", "^=", "<<=", ">>=", ">>>="]);

/**
 * Disallow bitwise operators.
 *
 * Most programs have no use for them, so a `&` or `|` is likely a slip for `&&` or `||`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const canShip = isPaid & isPacked;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const canShip = isPaid && isPacked;
 * ```
 */
export default declareLintRule({
  name: "noBitwiseOperators",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-bitwise" }],
  options: noBitwiseOperatorsOptions,
  query: ast("BinaryExpression", "UnaryExpression", "AssignmentExpression"),

  run: ({ node, options }) => BITWISE.has(node.operator) && !options.allow.includes(node.operator),

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`${node.operator}\` works on bits.`,
    why: "That is seldom meant, and easily typed in place of a logical operator or a comparison.",
    help: "Use the operator that was meant, or list this one in `allow`.",
  }),
});
