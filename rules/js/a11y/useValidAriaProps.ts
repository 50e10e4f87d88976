import { declareLintRule } from "ecotone";
import { ariaAttributes, attributeName, isDomElement } from "ecotone/js";
import { ariaAttribute, attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Disallow `aria-*` attributes that do not exist.
 *
 * A misspelt one is ignored without any warning.
 *
 * The fix is unsafe because the attribute more likely needs correcting than removing.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <nav aria-lable="Breadcrumbs" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <nav aria-label="Breadcrumbs" />;
 * ```
 */
export default declareLintRule({
  name: "useValidAriaProps",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/aria-props" }],
  query: ariaAttribute(),

  run: ({ node }) => isDomElement(node.parent) && !ariaAttributes().has(attributeName(node)),

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: `\`${attributeName(node)}\` is not an ARIA attribute.`,
    why: "Assistive technology ignores it.",
  }),

  action: ({ node }) => attributeRemoval(node),
});
