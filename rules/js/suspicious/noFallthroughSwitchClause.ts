import { declareLintRule } from "ecotone";
import { ast, controlFlowOf } from "ecotone/js";

/**
 * Disallow a `case` whose code runs on into the next one.
 *
 * That is usually a forgotten `break`. Empty cases may share the code that follows them.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * switch (command) {
 *   case "save":
 *     save();
 *   case "quit":
 *     quit();
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * switch (command) {
 *   case "write":
 *   case "save":
 *     save();
 *     break;
 *   case "quit":
 *     quit();
 * }
 * ```
 */
export default declareLintRule({
  name: "noFallthroughSwitchClause",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-fallthrough" }],
  query: ast("SwitchStatement"),

  run: ({ node: { cases } }) =>
    cases.slice(0, -1).filter((clause) => {
      const last = clause.consequent.at(-1);
      return (
        last &&
        last.type !== "BreakStatement" &&
        last.type !== "ReturnStatement" &&
        controlFlowOf(clause).canComplete(clause)
      );
    }),

  diagnostic: (_ctx, clause) => ({
    at: clause,
    message: "This case runs on into the next one.",
    why: "The next case's code then runs for this value too.",
    help: "End it with `break`, `return` or `throw`.",
  }),
});
