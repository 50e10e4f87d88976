import { declareLintRule } from "ecotone";
import { expression, fileTypes, type JsFile, replaceExpression, selecting } from "ecotone/js";
import { isInAsyncFunction } from "../../shared/promises.js";
import { ignoredResults, overridesOfVoidMethods } from "./callbacks.js";
import { promisesAsConditions, promisesAsPredicates, spreadPromises } from "./values.js";

/**
 * Disallow promises where they are neither awaited nor of any use.
 *
 * A promise is always truthy, has nothing to spread, and is lost when a caller that expects `void` receives it. Each
 * of these type-checks, and nearly always means that an `await` is missing.
 *
 * The fix is unsafe because waiting changes the order in which things happen. There is none where `await` is not
 * allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * async function enter(isAllowed: () => Promise<boolean>) {
 *   if (isAllowed()) open();
 * }
 * ```
 *
 * ```ts,expect_diagnostic
 * ["a.txt", "b.txt"].forEach(async (name) => {
 *   await fetch(name);
 * });
 * ```
 *
 * ### Valid
 *
 * ```ts
 * async function enter(isAllowed: () => Promise<boolean>) {
 *   if (await isAllowed()) open();
 * }
 * ```
 */
export default declareLintRule({
  name: "noMisusedPromises",
  version: "0.1.0",
  recommended: true,
  fixKind: "unsafe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-misused-promises" }],
  query: selecting(misusesIn),

  run: () => true,

  diagnostic: ({ node: { node, misuse } }) => ({ at: node, ...EXPLANATIONS[misuse] }),

  action({ node: { node, misuse } }) {
    const isValue = misuse === "condition" || misuse === "spread";
    if (!isValue || !isInAsyncFunction(node)) return;
    return { message: "Await it.", edits: replaceExpression(node, expression`await ${node}`) };
  },
});

const EXPLANATIONS = {
  condition: {
    message: "This condition is a promise.",
    why: "A promise is truthy whatever it resolves to.",
    help: "Await it, and test the result.",
  },
  predicate: {
    message: "This predicate returns a promise.",
    why: "A promise is truthy whatever it resolves to, so every item passes.",
    help: "Await the answers first, and then select with a synchronous function.",
  },
  spread: {
    message: "A promise is spread here.",
    why: "It has no properties of its own, so nothing is copied.",
    help: "Await it, and spread the result.",
  },
  callback: {
    message: "This function returns a promise to a caller that expects nothing back.",
    why: "The caller does not wait for it, and nothing handles a rejection.",
    help: "Use a caller that awaits its callback, or handle errors inside and return nothing.",
  },
} as const;

function misusesIn(file: JsFile) {
  const types = file.get(fileTypes);
  const found = [
    ["condition", promisesAsConditions],
    ["predicate", promisesAsPredicates],
    ["spread", spreadPromises],
    ["callback", ignoredResults],
    ["callback", overridesOfVoidMethods],
  ] as const;
  return found.flatMap(([misuse, find]) => find(file, types).map((node) => ({ node, misuse })));
}
