import { declareLintRule } from "ecotone";
import { ast, closest, isKnownUnit, isTailwindAtRule, keywordOf, unprefixed, type Value } from "ecotone/css";

/** The responsive pixel of mini programs, and Firefox's physical millimetre. */
const NONSTANDARD: ReadonlySet<string> = new Set(["rpx", "mozmm"]);

/**
 * Disallow units that CSS does not have.
 *
 * The browser drops a declaration that has one. `x` is a unit only where a resolution is expected.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .card { padding: 2rme; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .card { padding: 2rem; }
 * ```
 */
export default declareLintRule({
  name: "noUnknownUnit",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "unit-no-unknown" }],
  query: ast("Dimension"),

  run({ node }) {
    const unit = node.unit.toLowerCase();
    if (unit === "x" ? expectsResolution(node) : isKnownUnit(unit) || NONSTANDARD.has(unit)) return false;
    // The `2n` of `:nth-child(2n)` and the `2xl` of `@apply 2xl:flex` only look like measures.
    const isTailwindClass = !closest(node, "Declaration") && isTailwindAtRule(closest(node, "AtRule")?.name ?? "");
    return !isTailwindClass && !node.parent.type.endsWith("Selector");
  },

  diagnostic: ({ node: { unit, end } }) => ({
    at: { start: end - unit.length, end },
    message: unit.toLowerCase() === "x" ? "The unit `x` is only for resolutions." : `CSS has no unit \`${unit}\`.`,
    why: "The browser ignores a value with a unit that it cannot use.",
    help: "Check the spelling.",
  }),
});

function expectsResolution({ parent }: Value): boolean {
  if (parent.type === "Declaration") return parent.name === "image-resolution";
  if (parent.type === "Function" && unprefixed(parent.name) === "image-set") return true;
  if (parent.type !== "Function" && parent.type !== "Group") return false;
  return parent.children.some((child) => keywordOf(child).endsWith("resolution")) || expectsResolution(parent);
}
