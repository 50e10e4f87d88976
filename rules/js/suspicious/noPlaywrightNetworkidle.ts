import { declareLintRule } from "ecotone";
import { findProperty, memberName, methodCall, stringValue } from "ecotone/js";
import { isFromPage } from "../shared/playwright.js";

/**
 * Disallow waiting for `networkidle` in Playwright.
 *
 * A quiet network does not mean that the page is ready, and a page that polls is never quiet.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * await page.reload({ waitUntil: "networkidle" });
 * ```
 *
 * ### Valid
 *
 * ```js
 * await page.reload();
 * await expect(page.getByRole("table")).toBeVisible();
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightNetworkidle",
  version: "0.1.0",
  severity: "warn",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-networkidle" }],
  query: methodCall("goBack", "goForward", "goto", "reload", "setContent", "waitForLoadState", "waitForURL"),

  run({ node }) {
    const states =
      memberName(node.callee) === "waitForLoadState"
        ? node.arguments.slice(0, 1)
        : node.arguments.map((options) => findProperty(options, "waitUntil")?.value);
    return states.some((state) => stringValue(state) === "networkidle") && isFromPage(node.callee.object);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This waits for the network to be idle.",
    why: "That can come before the page is ready, or never.",
    help: "Assert on what the page should show.",
  }),
});
