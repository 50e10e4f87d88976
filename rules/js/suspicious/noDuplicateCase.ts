import { declareLintRule, groupBy } from "ecotone";
import { ast, fingerprint, type Node } from "ecotone/js";

/**
 * Disallow two cases with the same test in a `switch`.
 *
 * The first case always wins, so the second is never chosen.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * switch (key) { case "Up": rise(); break; case "Up": sink(); }
 * ```
 *
 * ### Valid
 *
 * ```js
 * switch (key) { case "Up": rise(); break; case "Down": sink(); }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateCase",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-duplicate-case" }],
  query: ast("SwitchStatement"),

  run({ node }) {
    const tests = node.cases.flatMap(({ test }) => test ?? []);
    return [...groupBy(tests, fingerprint).values()].flatMap((same) =>
      same.slice(1).map((test) => ({ test, first: same[0] as Node })),
    );
  },

  diagnostic: (_ctx, { test, first }) => ({
    at: test,
    message: "This case repeats an earlier one.",
    why: "The first case always wins, so the second is never chosen.",
    help: "Correct the test, or remove the case.",
    details: [{ at: first, message: "It is first tested here." }],
  }),
});
