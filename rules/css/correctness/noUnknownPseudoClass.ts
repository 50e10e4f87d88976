import { declareLintRule } from "ecotone";
import {
  ast,
  type CssDialect,
  isCustomName,
  isKnownPseudoClass,
  isKnownPseudoElement,
  isLegacyPseudoElement,
  type SelectorPart,
  vendorPrefixOf,
} from "ecotone/css";
import { noUnknownPseudoClassOptions } from "../../../rule-options/generated.js";
import { isListed } from "../shared/name-lists.js";

const SCROLLBAR_STATE =
  /^(?:horizontal|vertical|decrement|increment|start|end|double-button|single-button|no-button|corner-present)$/;

/**
 * Disallow pseudo-classes that do not exist.
 *
 * One of them makes the browser drop the whole rule. Vendor prefixes are allowed, and so are the pseudo-classes
 * of CSS Modules, Vue, Svelte and Astro in their own files.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * button:focussed { outline: solid; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * button:focus-visible { outline: solid; }
 * ```
 */
export default declareLintRule({
  name: "noUnknownPseudoClass",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "selector-pseudo-class-no-unknown" }],
  options: noUnknownPseudoClassOptions,
  query: ast("PseudoClassSelector"),

  run({ node, file, options }) {
    const { name } = node;
    if (isKnownPseudoClass(name) || isLegacyPseudoElement(name) || vendorPrefixOf(name) || isCustomName(name))
      return false;
    if (SCROLLBAR_STATE.test(name) && node.parent.children.some(isScrollbarPart)) return false;
    return !isExtension(name, file.dialect) && !isListed(options.ignore, name);
  },

  diagnostic: ({ node }) => ({
    at: node.nameRange,
    message: `There is no pseudo-class \`:${node.name}\`.`,
    why: "The browser ignores a rule whose selector has an unknown pseudo-class.",
    help: isKnownPseudoElement(node.name) ? `Write the pseudo-element \`::${node.name}\`.` : "Check the spelling.",
  }),
});

function isScrollbarPart(part: SelectorPart): boolean {
  return (
    part.type === "NestingSelector" ||
    (part.type === "PseudoElementSelector" && /^-webkit-(?:scrollbar|resizer)/.test(part.name))
  );
}

function isExtension(name: string, { cssModules, framework }: CssDialect): boolean {
  if (cssModules && /^(?:global|local|export|import)$/.test(name)) return true;
  if (name === "global") return framework !== undefined && framework !== "html";
  return framework === "vue" && (name === "deep" || name === "slotted");
}
