import { declareLintRule } from "ecotone";
import { binding } from "ecotone/js";

/**
 * Disallow assigning to the parameter of a `catch`.
 *
 * It is the only way to reach the error, which is lost once it is overwritten.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * try { save(); } catch (failure) { failure = null; }
 * ```
 *
 * ### Valid
 *
 * ```js
 * try { save(); } catch (failure) { lastFailure = failure; }
 * ```
 */
export default declareLintRule({
  name: "noCatchAssign",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-ex-assign" }],
  query: binding("catchParameter"),

  run: ({ node }) => node.identifier.parent.type === "CatchClause" && node.writes,

  diagnostic: ({ node }, at) => ({
    at,
    message: `The caught error \`${node.name}\` is overwritten.`,
    why: "It is the only way to reach the error, which is lost once it is overwritten.",
    help: "Put the new value in a variable of its own.",
  }),
});
