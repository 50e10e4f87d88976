import { declareLintRule } from "ecotone";
import { expression, type JsFile, type Node, replaceExpression, type Types, typed } from "ecotone/js";
import { type NoMisusedPromisesOptions, noMisusedPromisesOptions } from "../../../../rule-options/generated.js";
import { isInAsyncFunction } from "../../shared/promises.js";
import { ignoredResults, overridesOfVoidMethods } from "./callbacks.js";
import { promisesAsConditions } from "./conditions.js";
import { promisesAsPredicates, spreadPromises } from "./values.js";

/**
 * Disallow promises where they are neither awaited nor of any use.
 *
 * A promise is always truthy, has nothing to spread, and is lost when a caller that expects `void` receives it. Each
 * of these type-checks, and nearly always means that an `await` is missing.
 *
 * A value that only may be a promise is reported in two cases. One is Biome's: it is the test of an `if`, a loop or a
 * `?:`, or follows the last `&&` there. That takes in `if (pending)` on a `Promise<T> | undefined`, which can be
 * written `pending !== undefined`. The other is a type such as `Promise<boolean> | boolean`, wherever it is tested. For
 * typescript-eslint's default, which reports neither, set `checksConditionals` to `{ "flagUnions": "none" }`.
 *
 * Unlike in Biome, a callback is allowed when `finally` or some overload waits for it.
 *
 * The fix is unsafe because waiting changes the order in which things happen. There is none where `await` is not
 * allowed, or where the test may be meant to tell whether there is a promise.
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
  options: noMisusedPromisesOptions,
  query: typed("Program"),

  run: ({ file, types, options }) => misusesIn(file, types, options),

  diagnostic: (_, { node, misuse }) => ({ at: node, ...EXPLANATIONS[misuse] }),

  action(_, { node, misuse }) {
    const isValue = misuse === "condition" || misuse === "mixed" || misuse === "spread";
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
  mixed: {
    message: "This condition may be a promise.",
    why: "A promise is truthy whatever it resolves to.",
    help: "Await it, and test the result.",
  },
  optional: {
    message: "This condition may be a promise.",
    why: "It tells whether there is a promise, and not what that resolves to.",
    help: "Await it to test the result, or compare it with `undefined` or `null` to test whether it is there.",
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

interface Misuse {
  readonly node: Node;
  readonly misuse: keyof typeof EXPLANATIONS;
}

function misusesIn(file: JsFile, types: Types, options: NoMisusedPromisesOptions): Misuse[] {
  const { checksConditionals, checksSpreads, checksVoidReturn } = options;
  const found: Misuse[][] = [];
  const add = (misuse: Misuse["misuse"], nodes: Node[]) => found.push(nodes.map((node) => ({ node, misuse })));
  if (checksConditionals) {
    found.push(
      promisesAsConditions(file, types, checksConditionals === true ? undefined : checksConditionals.flagUnions),
    );
    add("predicate", promisesAsPredicates(file, types));
  }
  if (checksSpreads) add("spread", spreadPromises(file, types));
  if (checksVoidReturn) {
    const places = checksVoidReturn === true ? {} : checksVoidReturn;
    add("callback", ignoredResults(file, types, places));
    if (places.inheritedMethods !== false) add("callback", overridesOfVoidMethods(file, types));
  }
  return found.flat();
}
