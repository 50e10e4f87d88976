import { declareLintRule } from "ecotone";
import { ast, isKnownElement } from "ecotone/css";

/**
 * Disallow type selectors that name no element.
 *
 * They are usually a typo or a class without its dot. HTML, SVG and MathML elements are known, and a lower-case name
 * with a hyphen counts as a custom element.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * nav buton { border: 0; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * nav button, date-picker { border: 0; }
 * ```
 */
export default declareLintRule({
  name: "noUnknownTypeSelector",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "selector-type-no-unknown" }],
  query: ast("TypeSelector"),

  run({ node: { name } }) {
    const isCustomElement = name.includes("-") && name === name.toLowerCase();
    return name !== "*" && !isCustomElement && !isKnownElement(name);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `There is no element \`${node.name}\`.`,
    why: "The selector matches nothing in valid markup.",
    help: `Check the spelling, or write \`.${node.name}\` for a class.`,
  }),
});
