import { declareLintRule, remove } from "ecotone";
import {
  asMethodCall,
  dottedName,
  initializerOf,
  type MethodCall,
  memberName,
  type Node,
  type SemanticModel,
  semantic,
  withParentheses,
} from "ecotone/js";
import { isPage, receiverChain } from "../shared/playwright.js";
import { wordsOf } from "../shared/words.js";

const FINDERS = new Set(
  wordsOf("locator getByAltText getByLabel getByPlaceholder getByRole getByTestId getByText getByTitle"),
);
/** Query builders have asynchronous methods of these names, so they need a locator, or a file that imports Playwright. */
const REFINERS = new Set(wordsOf("and or first last nth"));
const PAGE_METHODS = new Set(
  wordsOf(`childFrames frame frameLocator frames isClosed isDetached mainFrame name on page parentFrame
  setDefaultNavigationTimeout setDefaultTimeout url video viewportSize workers`),
);
const MATCHERS = new Set(
  wordsOf(`toBe toBeCloseTo toBeDefined toBeFalsy toBeGreaterThan toBeGreaterThanOrEqual toBeInstanceOf toBeLessThan
  toBeLessThanOrEqual toBeNaN toBeNull toBeTruthy toBeUndefined toContain toContainEqual toEqual toHaveLength
  toHaveProperty toMatch toMatchObject toStrictEqual toThrow toThrowError`),
);

/**
 * Disallow `await` on Playwright's synchronous methods and matchers.
 *
 * Creating a locator or comparing two values waits for nothing, but an `await` makes it look as if it did.
 *
 * The fix is unsafe where the receiver may not be Playwright's, as in `await books.getByTitle(title)`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const total = await page.getByTestId("total");
 * ```
 *
 * ### Valid
 *
 * ```js
 * const total = await page.getByTestId("total").textContent();
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightUselessAwait",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/no-useless-await" }],
  query: semantic("AwaitExpression"),

  run({ node, model }) {
    const call = asMethodCall(node.argument);
    return call && isSynchronous(call, model) && call;
  },

  diagnostic: ({ node }, call) => ({
    at: node,
    message: `\`${memberName(call.callee)}\` does not return a promise.`,
    why: "The `await` suggests that the test waits for the page here, and it does not.",
    help: "Remove the `await`.",
  }),

  action({ node, file }, { callee }) {
    const operand = withParentheses(node.argument);
    const [comment] = file.commentsIn({ start: node.start, end: operand.start });
    // A comment may stay, unless it leaves a line break where none is allowed, as after `return`.
    const next = comment && file.lines.lineOf(node.start) === file.lines.lineOf(operand.start) ? comment : operand;
    return {
      message: "Remove the `await`.",
      edits: remove({ start: node.start, end: next.start }),
      unsafe: !isPlainExpectation(callee.object) && !isLocator(callee.object),
    };
  },
});

function isSynchronous({ callee }: MethodCall, model: SemanticModel): boolean {
  const name = memberName(callee) ?? "";
  if (MATCHERS.has(name)) return isPlainExpectation(callee.object);
  if (REFINERS.has(name))
    return isLocator(callee.object) || model.imports.some(({ source }) => source.includes("playwright"));
  return FINDERS.has(name) || (PAGE_METHODS.has(name) && isPage(callee.object));
}

/** With `resolves`, `rejects` or `poll`, any matcher is asynchronous. */
function isPlainExpectation(node: Node): boolean {
  if (node.type === "MemberExpression") return memberName(node) === "not" && isPlainExpectation(node.object);
  const name = node.type === "CallExpression" ? dottedName(node.callee) : undefined;
  return name === "expect" || name === "expect.soft";
}

/** Whether `node`, or the variable that it starts with, comes from a page, a finder, or something called a locator. */
function isLocator(node: Node): boolean {
  const chain = receiverChain(node);
  const initializer = initializerOf(chain.at(-1) ?? node);
  const origin = initializer?.type === "AwaitExpression" ? initializer.argument : initializer;
  return [...chain, ...(origin ? receiverChain(origin) : [])].some((link) => {
    const name = (link.type === "Identifier" ? link.name : memberName(link)) ?? "";
    // A `loginPage` may be a page object, with asynchronous methods of its own.
    return name === "page" || name === "frame" || FINDERS.has(name) || name.endsWith("Locator");
  });
}
