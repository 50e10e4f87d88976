import { declareLintRule } from "ecotone";
import { elementName, explicitRole, implicitRole, jsxAttribute } from "ecotone/js";
import { noRedundantRolesOptions } from "../../../rule-options/generated.js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Disallow a `role` that the element has anyway.
 *
 * It adds nothing, and goes stale when the tag is changed.
 *
 * The fix is unsafe because styles and scripts may select on the attribute.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <main role="main" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <div role="main" />;
 * ```
 */
export default declareLintRule({
  name: "noRedundantRoles",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-redundant-roles" }],
  options: noRedundantRolesOptions,
  query: jsxAttribute("role"),

  run({ node: { parent: element }, options }) {
    const role = explicitRole(element);
    if (role !== implicitRole(element)) return;
    return !options.ignoreElements.some((name) => name.toLowerCase() === elementName(element)) && role;
  },

  diagnostic: ({ node }, role) => ({
    at: node.value ?? node,
    message: `This \`<${elementName(node.parent)}>\` already has the role \`${role.name}\`.`,
    why: "Repeating it changes nothing, and becomes wrong if the tag changes.",
  }),

  action: ({ node }) => attributeRemoval(node),
});
