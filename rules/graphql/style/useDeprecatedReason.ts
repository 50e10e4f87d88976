import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";

/**
 * Require a reason on `@deprecated`.
 *
 * It is what tells clients what to use instead.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * type Order { sum: Int @deprecated }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * type Order { sum: Int @deprecated(reason: "Use `total`.") }
 * ```
 */
export default declareLintRule({
  name: "useDeprecatedReason",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/require-deprecation-reason" }],
  query: ast("Directive"),

  run: ({ node }) => node.name.value === "deprecated" && !node.arguments.some(({ name }) => name.value === "reason"),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This deprecation gives no reason.",
    why: "Clients learn that they should stop using it, but not what to do instead.",
    help: "Add a `reason` argument.",
  }),
});
