import { declareLintRule } from "ecotone";
import { memberName, methodCall } from "ecotone/js";
import { isPage } from "../shared/playwright.js";

/**
 * Disallow Playwright's `$eval` and `$$eval`.
 *
 * They query the page once, at whatever moment they run. A locator can be reused, and its `evaluate` waits for the element.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const width = await page.$eval("canvas", (chart) => chart.width);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const width = await page.locator("canvas").evaluate((chart) => chart.width);
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightEval",
  version: "0.1.0",
  severity: "info",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-eval" }],
  query: methodCall("$eval", "$$eval"),

  run: ({ node }) => isPage(node.callee.object),

  diagnostic: ({ node }) => ({
    at: node,
    message: `This queries the page with \`${memberName(node.callee)}\`.`,
    why: "It bypasses locators, and so does not wait for the page to be ready.",
    help: `Use \`locator(selector).${memberName(node.callee) === "$eval" ? "evaluate" : "evaluateAll"}(…)\`.`,
  }),
});
