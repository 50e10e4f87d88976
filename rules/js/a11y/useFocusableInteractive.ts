import { declareLintRule } from "ecotone";
import { explicitRole, findAttribute, jsxAttribute } from "ecotone/js";
import { isNonInteractive } from "../shared/interactivity.js";

/**
 * Require an element with an interactive role to be focusable.
 *
 * A role announces a control, but only `tabIndex` lets the keyboard reach it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <span role="link" onClick={openTerms}>Terms</span>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <span role="link" tabIndex={0} onClick={openTerms}>Terms</span>;
 * ```
 */
export default declareLintRule({
  name: "useFocusableInteractive",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/interactive-supports-focus" }],
  query: jsxAttribute("role"),

  run({ node: { parent: element } }) {
    if (findAttribute(element, "tabIndex") || !isNonInteractive(element)) return;
    const role = explicitRole(element);
    // A composite leaves the focus to its items, and a separator may be a plain line.
    return role?.isInteractive && !role.ancestors.has("composite") && role.name !== "separator" && role;
  },

  diagnostic: ({ node }, role) => ({
    at: node.parent,
    message: `This element has the role \`${role.name}\`, but cannot take the focus.`,
    why: "It cannot be reached with a keyboard.",
    help: "Add a `tabIndex`, or use a native control.",
  }),
});
