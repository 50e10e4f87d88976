import { declareLintRule } from "ecotone";
import { findAttribute, isDomElement, isHiddenFromScreenReader, jsxElement } from "ecotone/js";
import { hasAccessibleChild, hasContentProp } from "../shared/accessible-content.js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Require a link to have content that a screen reader can read.
 *
 * Without it, the link is announced by its address, or not at all. An anchor that is passed to a component as a prop
 * is left alone, since the component may fill it.
 *
 * The fix, which removes `aria-hidden`, is unsafe because the link may be hidden on purpose.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <a href="/inbox"><i className="icon-mail" aria-hidden /></a>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <a href="/inbox"><i className="icon-mail" aria-hidden /> Inbox</a>;
 * ```
 */
export default declareLintRule({
  name: "useAnchorContent",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/anchor-has-content" }],
  query: jsxElement("a"),

  run({ node }) {
    if (isHiddenFromScreenReader(node)) return true;
    if (hasAccessibleChild(node.parent) || hasContentProp(node) || findAttribute(node, "innerHTML")) return;
    const container = node.parent.parent;
    const attribute = container.type === "JSXExpressionContainer" ? container.parent : undefined;
    return attribute?.type !== "JSXAttribute" || isDomElement(attribute.parent);
  },

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: "This link has nothing that a screen reader can read.",
    why: "Its users cannot tell where it leads.",
    help: "Give it text that is not under `aria-hidden`.",
  }),

  action({ node }) {
    const hidden = findAttribute(node, "aria-hidden");
    return hidden && attributeRemoval(hidden);
  },
});
