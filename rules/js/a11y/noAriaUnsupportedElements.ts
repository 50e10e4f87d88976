import { declareLintRule } from "ecotone";
import { ariaAttributes, attributeName, elementName, jsxElement } from "ecotone/js";
import { attributeRemoval, namedAttributes } from "../shared/jsx-attributes.js";

/**
 * Disallow `role` and `aria-*` on `html`, `meta`, `script` and `style`.
 *
 * These elements cannot be given a role or a state, so the attributes do nothing or mislead.
 *
 * The fix is unsafe because a selector or script may look for the attributes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <script src="/app.js" aria-busy="true" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <script src="/app.js" />;
 * ```
 */
export default declareLintRule({
  name: "noAriaUnsupportedElements",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/aria-unsupported-elements" }],
  query: jsxElement("html", "meta", "script", "style"),

  run: ({ node }) =>
    namedAttributes(node).find((attribute) => {
      const name = attributeName(attribute);
      return name === "role" || ariaAttributes().has(name);
    }),

  diagnostic: ({ node }, attribute) => ({
    at: node,
    message: `\`<${elementName(node)}>\` does not take \`${attributeName(attribute)}\`.`,
    why: "The element cannot have an ARIA role, state or property.",
  }),

  action: (_ctx, attribute) => attributeRemoval(attribute),
});
