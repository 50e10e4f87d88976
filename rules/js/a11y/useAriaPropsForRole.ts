import { declareLintRule } from "ecotone";
import { explicitRole, findAttribute, isDomElement, jsxAttribute } from "ecotone/js";

/**
 * Require the `aria-*` attributes that a role depends on.
 *
 * A switch without a state, or a slider without a value, cannot be announced properly.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <button type="button" role="switch">Dark mode</button>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="button" role="switch" aria-checked={isDark}>Dark mode</button>;
 * ```
 */
export default declareLintRule({
  name: "useAriaPropsForRole",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/role-has-required-aria-props" }],
  query: jsxAttribute("role"),

  run({ node: { parent: element, value } }) {
    // Biome reads no role in braces.
    const role = value?.type === "Literal" && isDomElement(element) && explicitRole(element);
    if (!role) return;
    // A separator that can be focused is a splitter, which has a position.
    const isSplitter = role.name === "separator" && findAttribute(element, "tabIndex");
    const missing = (isSplitter ? ["aria-valuenow"] : role.requiredAttributes).filter(
      (name) => !findAttribute(element, name),
    );
    return missing.length > 0 && { role, missing };
  },

  diagnostic: ({ node }, { role, missing }) => ({
    at: node,
    message: `The role \`${role.name}\` needs ${missing.map((name) => `\`${name}\``).join(" and ")}.`,
    why: "Without that, a screen reader cannot describe the element.",
    help: "Add what is missing, or use a native element.",
  }),
});
