import { declareLintRule } from "ecotone";
import { elementName, explicitRole, jsxAttribute } from "ecotone/js";
import { isNonInteractive } from "../shared/interactivity.js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Disallow giving a content element the role of a control.
 *
 * The element loses its own meaning, and gains none of the focus and key handling that the role promises.
 *
 * The fix is unsafe because styles and tests may select the element by its role.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <h3 role="tab">Billing</h3>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <div role="tab" tabIndex={0}>Billing</div>;
 * ```
 */
export default declareLintRule({
  name: "noNoninteractiveElementToInteractiveRole",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-noninteractive-element-to-interactive-role" }],
  query: jsxAttribute("role"),

  run({ node: { parent: element } }) {
    const name = elementName(element);
    if (name === "div" || name === "span" || !isNonInteractive(element)) return;
    const role = explicitRole(element);
    return role?.isInteractive && !(name === "li" && role.name === "treeitem") && role;
  },

  diagnostic: ({ node }, role) => ({
    at: node,
    message: `\`<${elementName(node.parent)}>\` is content, but is given the interactive role \`${role.name}\`.`,
    why: "The role hides what the element is, and promises behaviour that it does not have.",
    help: "Use a control, or a neutral element such as `div`.",
  }),

  action: ({ node }) => attributeRemoval(node),
});
