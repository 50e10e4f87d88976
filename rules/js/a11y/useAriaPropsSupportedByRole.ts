import { declareLintRule } from "ecotone";
import {
  type AriaRole,
  ariaAttributes,
  attributeName,
  explicitRole,
  implicitRole,
  isDomElement,
  type JSXAttribute,
  type JSXOpeningElement,
} from "ecotone/js";
import { ariaAttribute, isProvided, namedAttributes } from "../shared/jsx-attributes.js";

/**
 * Disallow `aria-*` attributes that the element's role does not support.
 *
 * Assistive technology ignores them, so the state that they were meant to convey is lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <a href="/orders" aria-selected="true">Orders</a>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <a href="/orders" aria-current="page">Orders</a>;
 * ```
 */
export default declareLintRule({
  name: "useAriaPropsSupportedByRole",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/role-supports-aria-props" }],
  query: ariaAttribute(),

  run({ node }) {
    const element = node.parent;
    // One finding for each element, at its first unsupported attribute.
    if (!isDomElement(element) || !isUnsupported(node)) return;
    return namedAttributes(element).find(isUnsupported) === node;
  },

  diagnostic({ node }) {
    const role = roleOf(node.parent);
    const subject = role ? `The role \`${role.name}\`` : "An element without a role";
    return {
      at: node.parent,
      message: `${subject} does not support \`${attributeName(node)}\`.`,
      why: "Assistive technology ignores the attribute here.",
      help: "Remove it, or give the element a role that supports it.",
    };
  },
});

function isUnsupported(attribute: JSXAttribute): boolean {
  const name = attributeName(attribute);
  const definition = ariaAttributes().get(name);
  if (!definition || !isProvided(attribute)) return false;
  return !(roleOf(attribute.parent)?.supportedAttributes.has(name) ?? definition.isGlobal);
}

function roleOf(element: JSXOpeningElement): AriaRole | undefined {
  return explicitRole(element) ?? implicitRole(element);
}
