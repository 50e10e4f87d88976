import { declareLintRule } from "ecotone";
import {
  ast,
  attributeName,
  elementName,
  findAttribute,
  isStringLiteral,
  type JSXAttribute,
  type JSXChild,
} from "ecotone/js";
import { noLabelWithoutControlOptions } from "../../../rule-options/generated.js";
import { namedAttributes } from "../shared/jsx-attributes.js";

const CONTROLS = new Set(["button", "input", "meter", "output", "progress", "select", "textarea"]);
const TEXT_ATTRIBUTES = new Set(["alt", "aria-label", "aria-labelledby"]);

/**
 * Require a label to have text and a control.
 *
 * A label names a control only when it wraps it or points at it with `htmlFor`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <label>Postcode</label>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <label htmlFor="postcode">Postcode</label>;
 * ```
 */
export default declareLintRule({
  name: "noLabelWithoutControl",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/label-has-associated-control" }],
  options: noLabelWithoutControlOptions,
  query: ast("JSXOpeningElement"),

  run({ node, options }) {
    const name = elementName(node);
    if (name !== "label" && !options.labelComponents.includes(name)) return;
    if (!hasText(node.parent, options.labelAttributes)) return "text";
    const pointsAtControl = findAttribute(node, "htmlFor") ?? findAttribute(node, "for");
    return !pointsAtControl && !holdsControl(node.parent, options.inputComponents) && "control";
  },

  diagnostic: ({ node }, missing) => ({
    at: node.parent,
    message: missing === "text" ? "This label has no text." : "This label belongs to no control.",
    why: "A screen reader names a control by the text of the label that is tied to it.",
    help:
      missing === "text"
        ? "Give it text, or an `aria-label`."
        : "Put the control inside it, or point `htmlFor` at the control's `id`.",
  }),
});

function hasText(node: JSXChild, extraAttributes: readonly string[]): boolean {
  if (node.type !== "JSXElement") return node.type !== "JSXFragment";
  const isText = (attribute: JSXAttribute): boolean => {
    const name = attributeName(attribute);
    if (!TEXT_ATTRIBUTES.has(name) && !extraAttributes.includes(name)) return false;
    return attribute.value !== null && (!isStringLiteral(attribute.value) || attribute.value.value.trim() !== "");
  };
  return (
    namedAttributes(node.openingElement).some(isText) || node.children.some((child) => hasText(child, extraAttributes))
  );
}

function holdsControl(node: JSXChild, components: readonly string[]): boolean {
  if (node.type !== "JSXElement") return false;
  const name = elementName(node.openingElement);
  return (
    CONTROLS.has(name) || components.includes(name) || node.children.some((child) => holdsControl(child, components))
  );
}
