import { declareLintRule } from "ecotone";
import { methodCall } from "ecotone/js";
import { isPage } from "../shared/playwright.js";

/**
 * Disallow Playwright's `page.pause()`.
 *
 * It opens the inspector and waits for someone to resume, which is of use only while debugging.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * await checkoutPage.pause();
 * ```
 *
 * ### Valid
 *
 * ```js
 * await video.pause();
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightPagePause",
  version: "0.1.0",
  severity: "warn",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-page-pause" }],
  query: methodCall("pause"),

  run: ({ node }) => isPage(node.callee.object),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This pauses the test for the inspector.",
    why: "A headed run stops here until someone resumes it.",
    help: "Remove the call.",
  }),
});
