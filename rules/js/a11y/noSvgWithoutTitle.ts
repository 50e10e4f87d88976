import { declareLintRule } from "ecotone";
import {
  attributeText,
  attributeValue,
  elementName,
  explicitRole,
  findAttribute,
  type JSXElement,
  type JSXOpeningElement,
  jsxElement,
  renderedChildren,
} from "ecotone/js";
import { wordsOf } from "../shared/words.js";

const PICTURE_ROLES = new Set(["img", "image", "graphics-document", "graphics-symbol"]);

/**
 * Require an `<svg>` to have a text alternative, or to be marked as decoration.
 *
 * A drawing has no `alt`. Its name comes from a leading `<title>`, an `aria-label`, or an `aria-labelledby`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <svg viewBox="0 0 8 8"><path d="M0 4h8" /></svg>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <svg viewBox="0 0 8 8"><title>Minus</title><path d="M0 4h8" /></svg>;
 * ```
 */
export default declareLintRule({
  name: "noSvgWithoutTitle",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  query: jsxElement("svg"),

  run({ node }) {
    if (node.selfClosing || String(attributeValue(findAttribute(node, "aria-hidden"))?.value) === "true") return;
    if (findAttribute(node, "aria-label") || startsWithTitle(node.parent) || isLabelledByChild(node)) return;
    return PICTURE_ROLES.has(explicitRole(node)?.name ?? "img");
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `<svg>` has no text alternative.",
    why: "A screen reader can say nothing about what it shows.",
    help: 'Start it with a `<title>`, or add an `aria-label`. If it only decorates, add `aria-hidden="true"`.',
  }),
});

function startsWithTitle(svg: JSXElement): boolean {
  const first = renderedChildren(svg).find((child) => child.type !== "JSXText");
  return first?.type === "JSXElement" && elementName(first.openingElement) === "title" && first.children.length > 0;
}

function isLabelledByChild(svg: JSXOpeningElement): boolean {
  const ids = wordsOf(attributeText(findAttribute(svg, "aria-labelledby")) ?? "");
  return svg.parent.children.some(
    (child) =>
      child.type === "JSXElement" && ids.includes(attributeText(findAttribute(child.openingElement, "id")) ?? ""),
  );
}
