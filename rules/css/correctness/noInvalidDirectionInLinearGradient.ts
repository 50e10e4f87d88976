import { declareLintRule, span } from "ecotone";
import { ast, keywordOf, splitAtCommas, unprefixed, type Value } from "ecotone/css";

const SIDE_OR_CORNER = /^(?:(?:top|bottom)(?: left| right)?|(?:left|right)(?: top| bottom)?)$/;

/**
 * Disallow a direction that `linear-gradient()` does not understand.
 *
 * A direction is an angle, or `to` and a side or corner. Anything else makes the browser drop the declaration.
 * The prefixed functions are older, and name the starting side without `to`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .fade { background: linear-gradient(left, white, transparent); }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .fade { background: linear-gradient(to right, white, transparent); }
 * ```
 */
export default declareLintRule({
  name: "noInvalidDirectionInLinearGradient",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "function-linear-gradient-no-nonstandard-direction" }],
  query: ast("Function"),

  run({ node }) {
    if (unprefixed(node.name) !== "linear-gradient") return;
    const direction = withoutColorSpace(splitAtCommas(node.children)[0] ?? []);
    const [first] = direction;
    return first && !isValid(direction, node.name !== "linear-gradient") && span(first, direction.at(-1) ?? first);
  },

  diagnostic: ({ node }, at) => ({
    at,
    message: `This is not a direction that \`${node.name}()\` accepts.`,
    why: "The browser ignores a declaration with an invalid gradient.",
    help: `Write an angle such as \`90deg\`, or a side or corner such as \`${node.name.startsWith("-") ? "" : "to "}top left\`.`,
  }),
});

/** The colour space, as in `in oklch longer hue`, may come before or after the direction. */
function withoutColorSpace(values: readonly Value[]): readonly Value[] {
  const start = values.findIndex((value) => keywordOf(value) === "in");
  return start === -1 ? values : values.toSpliced(start, keywordOf(values[start + 3]) === "hue" ? 4 : 2);
}

function isValid(direction: readonly Value[], isPrefixed: boolean): boolean {
  const [first] = direction;
  if (direction.some(({ type }) => type === "Function")) return true;
  if (first?.type === "Number") return first.value === 0;
  if (first?.type === "Dimension") return /^(?:deg|grad|rad|turn)$/i.test(first.unit);
  const words = direction.map(keywordOf).join(" ");
  // Without any of these it is the first colour.
  if (!/^to\b|top|bottom|left|right/.test(words)) return true;
  return isPrefixed ? SIDE_OR_CORNER.test(words) : words.startsWith("to ") && SIDE_OR_CORNER.test(words.slice(3));
}
