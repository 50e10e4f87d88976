import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";
import { hasFixedNullishness, hasFixedTruth, isAlwaysNew, isFixed, kindOf } from "./facts.js";

/**
 * Disallow comparisons and logical expressions whose outcome is fixed.
 *
 * They usually come from a wrong guess about precedence, as in `a + b ?? 0`, or from comparing objects as if by value.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const total = price + shipping ?? 0;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const total = price + (shipping ?? 0);
 * ```
 */
export default declareLintRule({
  name: "noConstantBinaryExpressions",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-constant-binary-expression" }],
  query: ast("LogicalExpression", "BinaryExpression"),

  run({ node: { operator, left, right } }) {
    switch (operator) {
      case "&&":
      case "||":
        return hasFixedTruth(left) && "Its left side is always truthy, or never.";
      case "??":
        return hasFixedNullishness(left) && "Its left side is always nullish, or never.";
      case "===":
      case "!==":
      case "==":
      case "!=":
        return whyComparisonIsFixed(left, right, operator.length === 3);
      default:
        return undefined;
    }
  },

  diagnostic: ({ node }, why) => ({
    at: node,
    message: `This \`${node.operator}\` always goes the same way.`,
    why,
    help: "Check the parentheses, and what is being compared.",
  }),
});

function whyComparisonIsFixed(left: Node, right: Node, isStrict: boolean): string | undefined {
  if (isFixedAgainst(left, right, isStrict) || isFixedAgainst(right, left, isStrict))
    return "The form of its two sides already settles whether they are equal.";
  const isNew = isStrict ? isAlwaysNew(left) || isAlwaysNew(right) : isAlwaysNew(left) && isAlwaysNew(right);
  return isNew ? "An object that was just created is equal to no other." : undefined;
}

function isFixedAgainst(value: Node, other: Node, isStrict: boolean): boolean {
  const kind = kindOf(value);
  if (kind === "nullish") return hasFixedNullishness(other);
  if (kind !== "boolean" || !isPlainlyFixed(value)) return false;
  if (isStrict) return isPlainlyFixed(other) || (kindOf(other) ?? "boolean") !== "boolean";
  // An array of several items converts to text with a comma, which is no number.
  if (other.type === "ArrayExpression")
    return other.elements.length === 0 || other.elements.filter((each) => each?.type !== "SpreadElement").length > 1;
  return isPlainlyFixed(other) || (other.type === "UnaryExpression" && other.operator === "typeof");
}

/** In a comparison, Biome works out no sign, binary operator or placeholder. */
function isPlainlyFixed(node: Node): boolean {
  if (node.type === "TemplateLiteral") return node.expressions.length === 0;
  if (node.type === "UnaryExpression" && ["+", "-", "~"].includes(node.operator)) return false;
  return node.type !== "BinaryExpression" && isFixed(node);
}
