import { declareLintRule, textOf } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow number literals with more digits than a number can hold.
 *
 * The program gets a nearby number, not the one that is written.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const accountId = 12345678901234567891;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const accountId = 12345678901234567891n;
 * ```
 */
export default declareLintRule({
  name: "noPrecisionLoss",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-loss-of-precision" }],
  query: ast("Literal"),

  run({ node }) {
    if (typeof node.value !== "number") return;
    const { value } = node;
    if (node.end - node.start < 16 && (value === 0 ? node.end - node.start < 6 : value > 1e-300 && value < 1e300))
      return;
    const text = textOf(node).replaceAll("_", "");
    if (!Number.isFinite(value)) return true;
    if (/^0(?:[box]|[0-7]+$)/i.test(text)) return BigInt(text.replace(/^0(?=\d)/, "0o")) !== BigInt(value);
    const digits = significantDigits(text);
    return digits !== "" && (digits.length > MAX_DIGITS || digits !== roundedDigits(value, digits.length));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This number cannot be held as it is written.",
    why: `At run time it is \`${node.value}\`.`,
    help: "Write fewer digits, or use a bigint.",
  }),
});

/** Enough to tell any two numbers apart. */
const MAX_DIGITS = 17;

/** A tie goes to the even digit, as when a number is printed. `toPrecision` would round it up. */
function roundedDigits(value: number, count: number): string {
  const exact = significantDigits(value.toPrecision(100));
  const isTieAfterEvenDigit = /^[02468]5$/.test(exact.slice(count - 1));
  return significantDigits(isTieAfterEvenDigit ? exact.slice(0, count) : value.toPrecision(count));
}

function significantDigits(text: string): string {
  return text.replace(/e.*|\./gi, "").replace(/^0+|0+$/g, "");
}
