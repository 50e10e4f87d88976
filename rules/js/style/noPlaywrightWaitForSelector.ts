import { between, declareLintRule, insertAfter, replace } from "ecotone";
import { findProperty, methodCall, withParentheses } from "ecotone/js";
import { usesOfResult } from "../shared/awaited-result.js";
import { isPage } from "../shared/playwright.js";

/**
 * Disallow Playwright's `waitForSelector`.
 *
 * The actions and assertions of a locator wait by themselves, and `waitFor` is there for the remaining cases.
 *
 * The fix is unsafe because a locator fails if several elements match. It is not offered where the returned element is
 * used, since `waitFor` returns none.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * await page.waitForSelector(".spinner", { state: "hidden" });
 * ```
 *
 * ### Valid
 *
 * ```js
 * await page.locator(".spinner").waitFor({ state: "hidden" });
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightWaitForSelector",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-wait-for-selector" }],
  query: methodCall("waitForSelector"),

  run: ({ node }) => isPage(node.callee.object),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This waits for a selector.",
    why: "The element can be replaced between the wait and its use, which a locator allows for.",
    help: "Act on a locator, or call its `waitFor`.",
  }),

  action({ node, model }) {
    const [selector, options] = node.arguments;
    if (!selector || node.callee.computed || node.arguments.some(({ type }) => type === "SpreadElement")) return;
    if (findProperty(options, "strict") || usesOfResult(node, model)?.length !== 0) return;
    return {
      message: "Wait for a locator.",
      edits: [
        replace(node.callee.property, "locator"),
        options
          ? replace(between(withParentheses(selector), withParentheses(options)), ").waitFor(")
          : insertAfter(node, ".waitFor()"),
      ],
    };
  },
});
