import { declareLintRule } from "ecotone";
import { attributeText, attributeValue, findAttribute, isDomElement, jsxAttribute } from "ecotone/js";
import { isNonInteractive, tabIndexOf } from "../shared/interactivity.js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Disallow `aria-hidden="true"` on an element that can take the focus.
 *
 * The keyboard still stops there, but a screen reader has nothing to announce.
 *
 * The fix is unsafe because the element may have been meant to leave the tab order instead.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <button type="button" aria-hidden="true">×</button>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="button" aria-hidden="true" tabIndex={-1}>×</button>;
 * ```
 */
export default declareLintRule({
  name: "noAriaHiddenOnFocusable",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-aria-hidden-on-focusable" }],
  query: jsxAttribute("aria-hidden"),

  run({ node }) {
    const element = node.parent;
    if (!node.value || !isDomElement(element) || element.name.type !== "JSXIdentifier") return;
    const value = attributeValue(node)?.value;
    if (!value || value === "false") return;

    const tabIndex = findAttribute(element, "tabIndex");
    const order = tabIndexOf(tabIndex);
    if (order !== undefined) return order >= 0;
    return (!tabIndex || attributeText(tabIndex) !== undefined) && !isNonInteractive(element);
  },

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: "This element can take the focus, but is hidden from screen readers.",
    why: "Their users would tab to something that is never announced.",
  }),

  action: ({ node }) => attributeRemoval(node),
});
