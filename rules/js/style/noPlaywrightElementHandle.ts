import { declareLintRule, replace } from "ecotone";
import { asMethodCall, memberName, methodCall, type Node } from "ecotone/js";
import { usesOfResult } from "../shared/awaited-result.js";
import { isPage } from "../shared/playwright.js";

/** Methods of a handle that a locator lacks, or takes other arguments for. */
const HANDLE_ONLY = /^(?:\$|waitFor|as|getPropert|dispose$|jsonValue$|ownerFrame$|contentFrame$)/;

/**
 * Disallow Playwright's `$` and `$$`, which return element handles.
 *
 * A handle points at one DOM node, and goes stale when the page renders again. A locator finds its element anew for each
 * action.
 *
 * The fix is unsafe because a locator waits for its element, and fails if there are several. It is not offered where the
 * result serves as an array, may be tested for `null`, or is passed on.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const coupon = await page.$("#coupon");
 * ```
 *
 * ### Valid
 *
 * ```js
 * const coupon = page.locator("#coupon");
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightElementHandle",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-element-handle" }],
  query: methodCall("$", "$$"),

  run: ({ node }) => isPage(node.callee.object),

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`${memberName(node.callee)}\` works with element handles.`,
    why: "A handle goes stale when the page replaces its element.",
    help: "Use `locator`.",
  }),

  action({ node, model }) {
    const { callee } = node;
    const isSingle = memberName(callee) === "$";
    const suitsLocator = usesOfResult(node, model)?.every((use) => isSingle && receivesLocatorMethod(use));
    if (!suitsLocator || callee.computed || node.arguments.length !== 1) return;
    return { message: "Use `locator`.", edits: replace(callee.property, "locator") };
  },
});

function receivesLocatorMethod(use: Node): boolean {
  const callee = asMethodCall(use.parent?.parent)?.callee;
  return callee?.object === use && !callee.optional && !HANDLE_ONLY.test(memberName(callee) ?? "");
}
