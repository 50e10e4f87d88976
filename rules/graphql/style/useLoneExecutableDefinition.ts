import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";

/**
 * Require each operation and fragment to have its own file.
 *
 * Then the file's name says where to find it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * query Cart { cart { ...Totals } }
 * fragment Totals on Cart { total tax }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * fragment Totals on Cart { total tax }
 * ```
 */
export default declareLintRule({
  name: "useLoneExecutableDefinition",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/lone-executable-definition" }],
  query: ast("Document"),

  run({ file }) {
    const [, second, ...others] = file.nodes("OperationDefinition", "FragmentDefinition");
    return second && { second, others };
  },

  diagnostic: (_ctx, { second, others }) => ({
    at: second,
    message: "This file already has an operation or a fragment.",
    why: "Definitions that share a file are harder to find and to reuse.",
    details: others.map((at) => ({ at, message: "Here is one more." })),
    help: "Give each its own file.",
  }),
});
