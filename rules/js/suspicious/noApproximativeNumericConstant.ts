import { declareLintRule, textOf } from "ecotone";
import { isAmbient, isOfType, type Node, replaceExpression, semantic } from "ecotone/js";
import { isInEnumValue } from "../shared/constant-places.js";

const CONSTANTS = (["E", "LN10", "LN2", "LOG10E", "LOG2E", "PI", "SQRT1_2", "SQRT2"] as const).map((name) => ({
  name,
  digits: significantDigits(String(Math[name])),
}));

/**
 * Disallow numbers that spell out a constant of `Math`.
 *
 * The named constant is as precise as a number can be, and says what is meant.
 *
 * The fix is unsafe because results change when the literal was less precise. There is none where TypeScript needs a
 * literal: in an enum or a `declare`, and before `as const`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const area = 3.14159 * radius ** 2;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const area = Math.PI * radius ** 2;
 * ```
 */
export default declareLintRule({
  name: "noApproximativeNumericConstant",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  query: semantic("Literal"),

  run({ node }) {
    if (typeof node.value !== "number" || node.value > 4 || Number.isInteger(node.value) || /e/i.test(node.raw ?? ""))
      return;
    if (holderOf(node)?.type === "TSLiteralType" || ("key" in node.parent && node.parent.key === node)) return;
    const written = significantDigits(node.raw ?? "");
    return /\.\d{3}/.test(written) && CONSTANTS.find(({ digits }) => approximates(written, digits))?.name;
  },

  diagnostic: ({ node }, name) => ({
    at: node,
    message: `This number approximates \`Math.${name}\`.`,
    why: "The named constant is as precise as a number can be, and says what is meant.",
    help: `Use \`Math.${name}\`.`,
  }),

  action: ({ node, model }, name) =>
    !model.lookup("Math", node) &&
    !needsLiteral(node) && { message: `Use \`Math.${name}\`.`, edits: replaceExpression(node, `Math.${name}`) },
});

/** The node that holds the number, along with its sign. */
function holderOf({ parent }: Node): Node | null {
  return parent?.type === "UnaryExpression" ? parent.parent : parent;
}

function needsLiteral(number: Node): boolean {
  const parent = holderOf(number);
  if (isOfType(parent, "TSAsExpression", "TSTypeAssertion") && textOf(parent.typeAnnotation) === "const") return true;
  return isInEnumValue(number) || isAmbient(number);
}

function significantDigits(text: string): string {
  return text.replaceAll("_", "").replace(/^0+|0+$/g, "");
}

/** Whether the shorter of the two is the longer one, cut short or rounded. */
function approximates(short: string, long: string): boolean {
  if (short.length > long.length) return approximates(long, short);
  if (long.startsWith(short)) return true;
  const last = short.length - 1;
  return (
    long.startsWith(short.slice(0, last)) &&
    Number(long[last + 1]) >= 5 &&
    Number(short[last]) === Number(long[last]) + 1
  );
}
