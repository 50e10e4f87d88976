import { declareLintRule } from "ecotone";
import {
  attributeExpression,
  findAttribute,
  hasSpread,
  isIdentifier,
  jsxElement,
  type Node,
  stringValue,
} from "ecotone/js";

interface Fault {
  readonly at: Node;
  readonly kind: keyof typeof MESSAGES;
}

const MESSAGES = {
  missing: "This link has no `href`.",
  invalid: "This `href` is not an address.",
  action: "This link is used as a button.",
};

/**
 * Require an `<a>` to lead somewhere.
 *
 * A link without a real address cannot be opened in a new tab, and may not be reachable by keyboard. What only runs
 * code is a button.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <a href="#" onClick={signOut}>Sign out</a>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="button" onClick={signOut}>Sign out</button>;
 * ```
 */
export default declareLintRule({
  name: "useValidAnchor",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/anchor-is-valid" }],
  query: jsxElement("a"),

  run({ node }): Fault | false {
    const href = findAttribute(node, "href");
    const onClick = findAttribute(node, "onClick");
    if (!href) return onClick ? { at: onClick, kind: "action" } : !hasSpread(node) && { at: node, kind: "missing" };

    const value = attributeExpression(href);
    const text = stringValue(value);
    const leadsNowhere =
      text === undefined
        ? !href.value || isNonString(value)
        : text === "" || text === "#" || text.includes("javascript:");
    if (onClick) return (leadsNowhere || text?.includes("#") === true) && { at: node, kind: "action" };
    return leadsNowhere && { at: href, kind: "invalid" };
  },

  diagnostic: (_ctx, { at, kind }) => ({
    at,
    message: MESSAGES[kind],
    why: "Browsers and screen readers expect a link to navigate.",
    help: kind === "action" ? "Use a `button`." : "Give it a real address, or use a `button`.",
  }),
});

function isNonString(value: Node | undefined): boolean {
  return value?.type === "Literal" || isIdentifier(value, "undefined");
}
