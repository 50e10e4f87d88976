import { declareLintRule } from "ecotone";
import { findProperty, methodCall, type Node } from "ecotone/js";
import { isFromPage } from "../shared/playwright.js";

/**
 * Disallow `force: true` in Playwright's actions.
 *
 * It skips the checks that an element is visible, enabled and not covered, so the test passes where a user would be stuck.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * await page.getByLabel("I agree").check({ force: true });
 * ```
 *
 * ### Valid
 *
 * ```js
 * await page.getByLabel("I agree").check();
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightForceOption",
  version: "0.1.0",
  severity: "warn",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-force-option" }],
  query: methodCall(
    "check",
    "clear",
    "click",
    "dblclick",
    "dragTo",
    "fill",
    "hover",
    "selectOption",
    "selectText",
    "setChecked",
    "tap",
    "uncheck",
  ),

  run: ({ node }) => node.arguments.some(isForcing) && isFromPage(node.callee.object),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This action is forced.",
    why: "It succeeds even on an element that a user cannot reach.",
    help: "Remove `force`, and deal with whatever hides or disables the element.",
  }),
});

function isForcing(options: Node): boolean {
  const force = findProperty(options, "force")?.value;
  return force?.type === "Literal" && force.value === true;
}
