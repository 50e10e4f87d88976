import { contains, declareLintRule } from "ecotone";
import {
  ancestors,
  type CallExpression,
  dottedName,
  expression,
  initializerOf,
  isFunction,
  isOfType,
  type JsFile,
  memberName,
  type Node,
  outermostWrapper,
  replaceExpression,
  semantic,
} from "ecotone/js";
import { isFromPage } from "../shared/playwright.js";
import { wordsOf } from "../shared/words.js";

const OWN_MATCHERS =
  wordsOf(`toBeAttached toBeEditable toBeFocused toBeHidden toBeInViewport toBeOK toContainClass toContainText
  toHaveCSS toHaveCount toHaveId toHaveJSProperty toHaveScreenshot toHaveText toHaveTitle toHaveURL toHaveValues
  toMatchAriaSnapshot toPass`);
/** jest-dom has synchronous matchers of these names, so they count only on a page or a locator. */
const SHARED_MATCHERS = wordsOf(`toBeChecked toBeDisabled toBeEmpty toBeEnabled toBeVisible toHaveAccessibleDescription
  toHaveAccessibleErrorMessage toHaveAccessibleName toHaveAttribute toHaveClass toHaveRole toHaveValue`);

/**
 * Require Playwright's asynchronous assertions and steps to be awaited or returned.
 *
 * Otherwise the test ends before they do, and passes whatever they find.
 *
 * The fix is unsafe because it makes the following code wait. There is none where `await` is not allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * test("signs in", async ({ page }) => {
 *   expect(page).toHaveURL("/home");
 * });
 * ```
 *
 * ### Valid
 *
 * ```js
 * test("signs in", async ({ page }) => {
 *   await expect(page).toHaveURL("/home");
 * });
 * ```
 */
export default declareLintRule({
  name: "noPlaywrightMissingAwait",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  domains: ["playwright"],
  sources: [{ tool: "eslint", rule: "playwright/missing-playwright-await" }],
  query: semantic("CallExpression"),

  run({ node }) {
    const name = memberName(node.callee);
    if (
      name === undefined ||
      !(name === "step" ? dottedName(node.callee) === "test.step" : isAsyncAssertion(node, name))
    )
      return;
    const promise = outermostPromise(node);
    const holder = promise.parent?.type === "ArrayExpression" ? promise.parent.parent : promise.parent;
    const isHandled =
      promise.parent?.type === "AwaitExpression" ||
      holder?.type === "ReturnStatement" ||
      holder?.type === "ArrowFunctionExpression";
    return !isHandled && { name, promise };
  },

  diagnostic: ({ node }, { name }) => ({
    at: node,
    message: `Nothing waits for \`${name}\`.`,
    why: "It is asynchronous, so the test can finish, and pass, before it does.",
    help: "Await it in an `async` function, or return it.",
  }),

  action({ node, file }, { promise }) {
    return (
      canAwait(node, file) && { message: "Await it.", edits: replaceExpression(promise, expression`await ${promise}`) }
    );
  },
});

function canAwait(node: Node, file: JsFile): boolean {
  for (const outer of ancestors(node)) {
    if (isFunction(outer)) return outer.async && !outer.params.some((parameter) => contains(parameter, node));
    if (isOfType(outer, "PropertyDefinition", "AccessorProperty", "StaticBlock", "TSModuleBlock")) return false;
  }
  return file.dialect.sourceType === "module";
}

function isAsyncAssertion(call: CallExpression, matcher: string): boolean {
  let receiver: Node = call.callee;
  while (receiver.type === "MemberExpression") receiver = receiver.object;
  if (receiver.type !== "CallExpression") return false;
  const entry = dottedName(receiver.callee);
  if (entry === "expect.poll") return true;
  if (entry !== "expect" && !entry?.startsWith("expect.")) return false;
  const [subject] = receiver.arguments;
  return (
    OWN_MATCHERS.includes(matcher) ||
    (SHARED_MATCHERS.includes(matcher) &&
      subject !== undefined &&
      [subject, initializerOf(subject) ?? subject].some(isFromPage))
  );
}

/** The promise that stands for `node` after any `then`, `catch`, `finally` and `Promise.all([…])` around it. */
function outermostPromise(node: Node): Node {
  const { parent } = outermostWrapper(node);
  const call = parent?.parent;
  if (call?.type !== "CallExpression") return outermostWrapper(node);
  const isChained = call.callee === parent && /^(?:then|catch|finally)$/.test(memberName(parent) ?? "");
  const isCombined =
    parent?.type === "ArrayExpression" && /^Promise\.(?:all|allSettled|any|race)$/.test(dottedName(call.callee) ?? "");
  return isChained || isCombined ? outermostPromise(call) : outermostWrapper(node);
}
