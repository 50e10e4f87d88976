import { declareLintRule } from "ecotone";
import { isDomElement, jsxAttribute } from "ecotone/js";
import { attributeRemoval, isProvided } from "../shared/jsx-attributes.js";

/**
 * Disallow the `accessKey` attribute.
 *
 * Its shortcut competes with those of screen readers and browsers, and differs from one platform to the next.
 *
 * The fix is unsafe because the shortcut stops working.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <button type="submit" accessKey="p">Pay</button>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="submit">Pay</button>;
 * ```
 */
export default declareLintRule({
  name: "noAccessKey",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-access-key" }],
  query: jsxAttribute("accessKey"),

  run: ({ node }) => node.value !== null && isDomElement(node.parent) && isProvided(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This element claims a keyboard shortcut with `accessKey`.",
    why: "It can take over a key that a screen reader or the browser already uses.",
  }),

  action: ({ node }) => attributeRemoval(node),
});
