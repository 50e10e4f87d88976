import { declareLintRule } from "ecotone";
import { methodCall } from "ecotone/js";
import { isPage } from "../shared/playwright.js";

/**
 * Disallow Playwright's deprecated `waitForNavigation`.
 *
 * It waits for the next navigation, so it times out if the one that was meant has already happened.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * await page.getByText("Pay").click();
 * await page.waitForNavigation();
 * ```
 *
 * ### Valid
 *
 * ```js
 * await page.getByText("Pay").click();
 * await page.waitForURL("/receipt");
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightWaitForNavigation",
  version: "0.1.0",
  severity: "warn",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-wait-for-navigation" }],
  query: methodCall("waitForNavigation"),

  run: ({ node }) => isPage(node.callee.object),

  diagnostic: ({ node }) => ({
    at: node,
    message: "`waitForNavigation` is deprecated.",
    why: "It misses a navigation that finished before the call.",
    help: "Wait for the destination with `waitForURL`.",
  }),
});
