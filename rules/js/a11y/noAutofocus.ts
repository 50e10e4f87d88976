import { declareLintRule } from "ecotone";
import {
  ancestors,
  elementName,
  findAttribute,
  isAttributeOn,
  isDomElement,
  jsxAttribute,
  type Node,
} from "ecotone/js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Disallow `autoFocus` outside dialogs and popovers.
 *
 * Moving the focus on load drops a screen reader user into the middle of the page, and opens the keyboard on a phone.
 *
 * The fix is unsafe because the element is no longer focused.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <input name="coupon" autoFocus />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <dialog><input name="coupon" autoFocus /></dialog>;
 * ```
 */
export default declareLintRule({
  name: "noAutofocus",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-autofocus" }],
  query: jsxAttribute("autoFocus"),

  run: ({ node }) => isDomElement(node.parent) && ![...ancestors(node.parent.parent)].some(isOverlay),

  diagnostic: ({ node }) => ({
    at: node,
    message: "`autoFocus` moves the focus without the user asking.",
    why: "Someone who uses a screen reader misses everything before this element.",
  }),

  action: ({ node }) => attributeRemoval(node),
});

function isOverlay(node: Node): boolean {
  if (node.type !== "JSXElement") return false;
  // A component such as `Dialog` or `Kit.Dialog` counts too.
  return (
    /(?:^|\.)dialog$/i.test(elementName(node.openingElement)) ||
    isAttributeOn(findAttribute(node.openingElement, "popover"))
  );
}
