import { declareLintRule } from "ecotone";
import { findAttribute, jsxAttribute } from "ecotone/js";
import { isNonInteractive, zeroTabIndex } from "../shared/interactivity.js";
import { appendAttribute } from "../shared/jsx-attributes.js";

/**
 * Require an element with `aria-activedescendant` to be focusable.
 *
 * The attribute names the active child of the element that holds the focus, so it does nothing on one that never can.
 *
 * The fix is unsafe because it adds a stop to the tab order.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <ul role="listbox" aria-activedescendant={activeId} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <ul role="listbox" aria-activedescendant={activeId} tabIndex={0} />;
 * ```
 */
export default declareLintRule({
  name: "useAriaActivedescendantWithTabindex",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/aria-activedescendant-has-tabindex" }],
  query: jsxAttribute("aria-activedescendant"),

  run: ({ node }) => !findAttribute(node.parent, "tabIndex") && isNonInteractive(node.parent),

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: "This element has `aria-activedescendant`, but cannot take the focus.",
    why: "The active descendant is only announced while its owner is focused.",
  }),

  action: ({ node, file }) => ({
    message: "Put it in the tab order.",
    edits: appendAttribute(node.parent, `tabIndex=${zeroTabIndex(file)}`),
  }),
});
