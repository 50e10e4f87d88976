import { declareLintRule } from "ecotone";
import { findAttribute, isAttributeOn, isHiddenFromScreenReader, jsxElement } from "ecotone/js";
import { hasAccessibleChild, hasContentProp } from "../shared/accessible-content.js";

/**
 * Require a heading to have content that a screen reader can read.
 *
 * Its users move through a page by headings, and an empty one is a stop that tells them nothing.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <h2 className="spacer" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <h2>Returns</h2>;
 * ```
 */
export default declareLintRule({
  name: "useHeadingContent",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/heading-has-content" }],
  query: jsxElement("h1", "h2", "h3", "h4", "h5", "h6"),

  run: ({ node }) =>
    isHiddenFromScreenReader(node) ||
    !(hasAccessibleChild(node.parent) || hasContentProp(node) || isAttributeOn(findAttribute(node, "aria-label"))),

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: "This heading has nothing that a screen reader can read.",
    why: "Its users rely on headings to find their way through the page.",
    help: "Give it text that is not under `aria-hidden`, or remove it.",
  }),
});
