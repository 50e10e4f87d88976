import { declareLintRule } from "ecotone";
import { ariaRoles, attributeValue, isDomElement, jsxAttribute } from "ecotone/js";
import { useValidAriaRoleOptions } from "../../../rule-options/generated.js";
import { attributeRemoval } from "../shared/jsx-attributes.js";
import { wordsOf } from "../shared/words.js";

/**
 * Require `role` to name a real, non-abstract ARIA role.
 *
 * Assistive technology ignores any other.
 *
 * The fix is unsafe because the role more likely needs correcting, and a component's `role` may mean something else.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <div role="popup" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <div role="dialog" />;
 * ```
 */
export default declareLintRule({
  name: "useValidAriaRole",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/aria-role" }],
  options: useValidAriaRoleOptions,
  query: jsxAttribute("role"),

  run({ node, options }) {
    const constant = node.value && attributeValue(node);
    if (!constant || (options.ignoreNonDom && !isDomElement(node.parent))) return;
    const words = wordsOf(String(constant.value));
    if (words.length === 0) return "This `role` is empty.";
    const unknown = words.find(
      (word) => ariaRoles().get(word)?.isAbstract !== false && !options.allowInvalidRoles.includes(word),
    );
    return unknown !== undefined && `\`${unknown}\` is not a role that an element can have.`;
  },

  diagnostic: ({ node }, message) => ({ at: node.parent, message, why: "Assistive technology ignores it." }),

  action: ({ node }) => attributeRemoval(node),
});
