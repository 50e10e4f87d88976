import { declareLintRule } from "ecotone";
import { ast, closest } from "ecotone/css";

/**
 * Disallow hexadecimal colours.
 *
 * A function such as `oklch()` or `hsl()` shows what a colour looks like and makes variants of it easy to derive.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .alert { border-color: #c0392b; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .alert { border-color: hsl(6 63% 46%); }
 * ```
 */
export default declareLintRule({
  name: "noHexColors",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "stylelint", rule: "color-no-hex" }],
  query: ast("Hash"),

  run: ({ node }) => closest(node, "Declaration") !== undefined,

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`#${node.value}\` is a hexadecimal colour.`,
    why: "Its hue and lightness cannot be read from the digits.",
    help: "Use `oklch()`, `hsl()`, `rgb()` or a colour's name.",
  }),
});
