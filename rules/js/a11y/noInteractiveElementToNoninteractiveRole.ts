import { declareLintRule } from "ecotone";
import { elementName, explicitRole, jsxAttribute } from "ecotone/js";
import { isBuiltInElement, isNonInteractive, isPlaceholderLink } from "../shared/interactivity.js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/** Pairs of element and role that HTML provides for. */
const EXCEPTIONS = new Set(["canvas img", "hr none", "hr presentation"]);

/**
 * Disallow giving a control a role that is meant for content.
 *
 * The element still takes clicks and keys, but a screen reader no longer says that it can be operated.
 *
 * The fix is unsafe because styles and tests may select the element by its role.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <button type="button" role="heading">Details</button>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <h2><button type="button">Details</button></h2>;
 * ```
 */
export default declareLintRule({
  name: "noInteractiveElementToNoninteractiveRole",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-interactive-element-to-noninteractive-role" }],
  query: jsxAttribute("role"),

  run({ node: { parent: element } }) {
    const role = isBuiltInElement(element) && explicitRole(element);
    if (!role || role.isInteractive || role.name === "toolbar") return;
    const name = elementName(element);
    if (name === "source" || EXCEPTIONS.has(`${name} ${role.name}`)) return;
    return !isNonInteractive(element) && !isPlaceholderLink(element) && role;
  },

  diagnostic: ({ node }, role) => ({
    at: node.parent,
    message: `\`<${elementName(node.parent)}>\` is given the non-interactive role \`${role.name}\`.`,
    why: "A screen reader will present it as content, and not as something to operate.",
    help: "Put the role on a wrapping element.",
  }),

  action: ({ node }) => attributeRemoval(node),
});
