import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Require `default` to be the last clause of a `switch`.
 *
 * It is chosen last wherever it stands, and readers look for it at the end.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * switch (unit) { default: scale(1); break; case "km": scale(1000); break; }
 * ```
 *
 * ### Valid
 *
 * ```js
 * switch (unit) { case "km": scale(1000); break; default: scale(1); break; }
 * ```
 */
export default declareLintRule({
  name: "useDefaultSwitchClauseLast",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "default-case-last" }],
  query: ast("SwitchStatement"),

  run: ({ node: { cases } }) => cases.find(({ test }, index) => !test && index < cases.length - 1),

  diagnostic: (_ctx, at) => ({
    at,
    message: "This `default` is followed by other cases.",
    why: "It is chosen last wherever it stands, and readers look for it at the end.",
    help: "Move it to the end, minding any fallthrough.",
  }),
});
