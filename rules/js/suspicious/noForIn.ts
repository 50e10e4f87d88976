import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow `for…in`.
 *
 * It visits inherited properties too, and gives an array's indexes as strings.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (const sku in prices) show(sku);
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (const sku of Object.keys(prices)) show(sku);
 * ```
 */
export default declareLintRule({
  name: "noForIn",
  version: "0.1.0",
  severity: "warn",
  query: ast("ForInStatement"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This loop uses `for…in`.",
    why: "It gives keys rather than values, inherited ones among them.",
    help: "Use `for…of`, with `Object.keys` or `Object.entries` for an object.",
  }),
});
