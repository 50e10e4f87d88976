import { declareLintRule } from "ecotone";
import {
  attributeText,
  attributeValue,
  elementName,
  findAttribute,
  type JSXOpeningElement,
  jsxElement,
} from "ecotone/js";
import { hasAccessibleChild } from "../shared/accessible-content.js";
import { isProvided, mayHoldText } from "../shared/jsx-attributes.js";

/**
 * Require a text alternative on images, image buttons, image-map areas and embedded objects.
 *
 * It is all that a screen reader has to go by, and what a browser shows when loading fails. An empty `alt` marks an
 * image as decoration.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <img src="/team.jpg" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <img src="/team.jpg" alt="The team on the roof terrace" />;
 * ```
 */
export default declareLintRule({
  name: "useAltText",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/alt-text" }],
  query: jsxElement("img", "area", "input", "object"),

  run({ node }) {
    const name = elementName(node);
    if (name === "input" && attributeText(findAttribute(node, "type")) !== "image") return;
    if (name === "object" ? describesObject(node) : hasAlt(node)) return;
    return (
      !isHidden(node) && !["aria-label", "aria-labelledby"].some((label) => mayHoldText(findAttribute(node, label)))
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `This \`<${elementName(node)}>\` has no text alternative.`,
    why: "People who cannot see it are not told what it is.",
    help:
      elementName(node) === "object"
        ? "Add a `title`, or fallback content."
        : 'Describe it in `alt`, or write `alt=""` if it only decorates.',
  }),
});

function hasAlt(element: JSXOpeningElement): boolean {
  const alt = findAttribute(element, "alt");
  return alt?.value != null && isProvided(alt);
}

function describesObject(element: JSXOpeningElement): boolean {
  return mayHoldText(findAttribute(element, "title")) || hasAccessibleChild(element.parent);
}

function isHidden(element: JSXOpeningElement): boolean {
  const hidden = findAttribute(element, "aria-hidden");
  return hidden !== undefined && (attributeValue(hidden) ?? { value: true }).value === true;
}
