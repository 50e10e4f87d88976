import { declareLintRule, removeWithSpace, span } from "ecotone";
import { ast, tokenFrom, withParentheses } from "ecotone/js";

/**
 * Disallow a `case` that shares its code with `default`.
 *
 * Its value would have reached that code without it.
 *
 * The fix is unsafe because the `case` may be there to document a value, or its test may have an effect.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * switch (size) {
 *   case "medium":
 *   default:
 *     render(16);
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * switch (size) {
 *   case "large":
 *     render(24);
 *     break;
 *   default:
 *     render(16);
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessSwitchCase",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/no-useless-switch-case" }],
  query: ast("SwitchStatement"),

  run({ node: { cases } }) {
    const index = cases.findIndex(({ test }) => test === null);
    if (index < 0) return;
    let [first, last] = [index, index];
    while (cases[first - 1]?.consequent.length === 0) first--;
    while (cases[last]?.consequent.length === 0) last++;
    return cases.slice(first, last + 1).filter(({ test }) => test !== null);
  },

  diagnostic: (_ctx, clause) => ({
    at: clause,
    message: "This `case` is not needed.",
    why: "It leads to the same code as `default`.",
  }),

  action({ file }, clause) {
    const colon = clause.test && tokenFrom(file, withParentheses(clause.test).end);
    return colon && { message: "Remove the `case`.", edits: removeWithSpace(file, span(clause, colon)) };
  },
});
