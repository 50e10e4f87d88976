import { declareLintRule } from "ecotone";
import { attributeValue, elementName, explicitRole, findAttribute, jsxAttribute } from "ecotone/js";
import { isNonInteractive, tabIndexOf } from "../shared/interactivity.js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Keep elements that cannot be operated out of the tab order.
 *
 * Each needless stop makes a page slower to cross by keyboard, and screen readers reach content without one.
 *
 * The fix is unsafe because the element can no longer be focused. There is none for an element with
 * `aria-activedescendant`, which needs the focus.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <p tabIndex={0}>Delivery takes two days.</p>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <p tabIndex={-1}>Delivery takes two days.</p>;
 * ```
 */
export default declareLintRule({
  name: "noNoninteractiveTabindex",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-noninteractive-tabindex" }],
  query: jsxAttribute("tabIndex"),

  run({ node }) {
    const element = node.parent;
    if ((tabIndexOf(node) ?? -1) < 0 || !isNonInteractive(element)) return;
    const role = findAttribute(element, "role");
    return !role || (attributeValue(role) !== undefined && !explicitRole(element)?.isInteractive);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `This \`<${elementName(node.parent)}>\` is in the tab order, but is not a control.`,
    why: "Keyboard users have to stop on it, and can do nothing there.",
    help: "Remove `tabIndex`, or give the element the role of a control.",
  }),

  action: ({ node }) => !findAttribute(node.parent, "aria-activedescendant") && attributeRemoval(node),
});
