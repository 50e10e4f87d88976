import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";

/**
 * Require enum values in upper case.
 *
 * That sets them apart from fields and types wherever they appear in an operation.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * enum Delivery { nextDay }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * enum Delivery { NEXT_DAY }
 * ```
 */
export default declareLintRule({
  name: "useGraphqlNamingConvention",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/naming-convention" }],
  query: ast("EnumValueDefinition"),

  run: ({ node }) => /[a-z]/.test(node.name.value),

  diagnostic: ({ node: { name } }) => ({
    at: name,
    message: `The enum value \`${name.value}\` is not in upper case.`,
    why: "By convention, upper case is what marks a name as an enum value.",
    help: `Rename it to \`${name.value.replace(/(?<=[a-z\d])(?=[A-Z])/g, "_").toUpperCase()}\`.`,
  }),
});
