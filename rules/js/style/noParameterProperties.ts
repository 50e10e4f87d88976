import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow declaring properties in a constructor's parameters.
 *
 * They are missing from the class's list of fields, and tools that only strip types cannot run them.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * class Till { constructor(private cash: number) {} }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * class Till { private cash: number; constructor(cash: number) { this.cash = cash; } }
 * ```
 */
export default declareLintRule({
  name: "noParameterProperties",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/parameter-properties" }],
  query: ast("TSParameterProperty"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This parameter also declares a property.",
    why: "It is easy to miss among the fields, and needs more than type stripping to run.",
    help: "Declare a field and assign it in the constructor.",
  }),
});
