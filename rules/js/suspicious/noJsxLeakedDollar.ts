import { declareLintRule, remove } from "ecotone";
import { ast, nextSibling } from "ecotone/js";

/**
 * Disallow a `$` directly before braces in JSX text.
 *
 * It is usually left over from a template literal, and JSX renders it. An element that holds only the sign and one
 * value is taken for a price.
 *
 * The fix is unsafe because the sign may be meant as a currency.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <h2>Order ${order.number}</h2>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <h2>Order {order.number}</h2>;
 * ```
 *
 * ```jsx
 * <td>${order.total}</td>;
 * ```
 */
export default declareLintRule({
  name: "noJsxLeakedDollar",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "@eslint-react/jsx-no-leaked-dollar" }],
  query: ast("JSXText"),

  run({ node, file }) {
    if (file.text[node.end - 1] !== "$" || nextSibling(node)?.type !== "JSXExpressionContainer") return;
    const isPrice = node.end - node.start === 1 && node.parent.children.length === 2;
    return !isPrice && { start: node.end - 1, end: node.end };
  },

  diagnostic: (_ctx, dollar) => ({
    at: dollar,
    message: "This `$` is rendered as text.",
    why: "Unlike a template literal, JSX needs only the braces.",
  }),

  action: (_ctx, dollar) => ({ message: "Remove the `$`.", edits: remove(dollar) }),
});
