import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Require a `default` clause in every `switch`.
 *
 * It shows that other values were thought of.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * switch (key) { case "q": quit(); }
 * ```
 *
 * ### Valid
 *
 * ```js
 * switch (key) { case "q": quit(); break; default: beep(); }
 * ```
 */
export default declareLintRule({
  name: "useDefaultSwitchClause",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "default-case" }],
  query: ast("SwitchStatement"),

  run: ({ node }) => node.cases.every(({ test }) => test),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `switch` has no `default`.",
    why: "A value that matches no case passes unnoticed.",
    help: "Add a `default` clause.",
  }),
});
