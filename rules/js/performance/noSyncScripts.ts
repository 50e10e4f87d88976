import { declareLintRule } from "ecotone";
import { attributeText, findAttribute, jsxElement } from "ecotone/js";

/**
 * Require `async`, `defer` or `type="module"` on a `<script>` that has a `src`.
 *
 * Otherwise the browser stops reading the page until the script has been fetched and run.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <script src="/vendor/maps.js" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <script src="/vendor/maps.js" defer />;
 * ```
 */
export default declareLintRule({
  name: "noSyncScripts",
  version: "0.1.0",
  severity: "warn",
  domains: ["react", "next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-sync-scripts" }],
  query: jsxElement("script"),

  run: ({ node }) =>
    findAttribute(node, "src") !== undefined &&
    !findAttribute(node, "async") &&
    !findAttribute(node, "defer") &&
    attributeText(findAttribute(node, "type")) !== "module",

  diagnostic: ({ node }) => ({
    at: node,
    message: "This script loads synchronously.",
    why: "Nothing below it is shown until it has been fetched and run.",
    help: "Add `defer` or `async`. In Next.js, use `Script` from `next/script`.",
  }),
});
