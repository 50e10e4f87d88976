import { declareLintRule } from "ecotone";
import { methodCall } from "ecotone/js";
import { isPage } from "../shared/playwright.js";

/**
 * Disallow Playwright's `waitForTimeout`.
 *
 * A fixed delay is too short on a busy machine, and wasted time on any other.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * await page.waitForTimeout(750);
 * ```
 *
 * ### Valid
 *
 * ```js
 * await expect(page.getByRole("status")).toHaveText("Saved");
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightWaitForTimeout",
  version: "0.1.0",
  severity: "warn",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-wait-for-timeout" }],
  query: methodCall("waitForTimeout"),

  run: ({ node }) => isPage(node.callee.object),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This waits for a fixed time.",
    why: "The test fails whenever the page is slower than that.",
    help: "Wait for what should happen, with an assertion or `waitForURL`.",
  }),
});
