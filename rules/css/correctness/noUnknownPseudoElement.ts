import { declareLintRule } from "ecotone";
import { ast, isKnownPseudoClass, isKnownPseudoElement, vendorPrefixOf } from "ecotone/css";
import { noUnknownPseudoElementOptions } from "../../../rule-options/generated.js";
import { isListed } from "../shared/name-lists.js";

/**
 * Disallow pseudo-elements that do not exist.
 *
 * One of them makes the browser drop the whole rule. Vendor prefixes are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * li::bullet { color: teal; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * li::marker { color: teal; }
 * ```
 */
export default declareLintRule({
  name: "noUnknownPseudoElement",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "selector-pseudo-element-no-unknown" }],
  options: noUnknownPseudoElementOptions,
  query: ast("PseudoElementSelector"),

  run({ node: { name }, file: { dialect }, options }) {
    if (isKnownPseudoElement(name) || vendorPrefixOf(name) || isListed(options.ignore, name)) return false;
    if (dialect.cssModules && (name === "global" || name === "local")) return false;
    return !(dialect.framework === "vue" && /^v-(?:deep|slotted|global)$/.test(name));
  },

  diagnostic: ({ node }) => ({
    at: node.nameRange,
    message: `There is no pseudo-element \`::${node.name}\`.`,
    why: "The browser ignores a rule whose selector has an unknown pseudo-element.",
    help: isKnownPseudoClass(node.name) ? `Write the pseudo-class \`:${node.name}\`.` : "Check the spelling.",
  }),
});
