import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { useConsistentGraphqlDescriptionsOptions } from "../../../rule-options/generated.js";

/**
 * Require one style of quotes for descriptions.
 *
 * A schema is easier to skim when all its descriptions look alike.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * "An amount in cents."
 * scalar Money
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * """
 * An amount in cents.
 * """
 * scalar Money
 * ```
 */
export default declareLintRule({
  name: "useConsistentGraphqlDescriptions",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/description-style" }],
  options: useConsistentGraphqlDescriptionsOptions,
  query: ast("StringValue"),

  run({ node, options }) {
    const { parent } = node;
    const isDescription = parent !== null && "description" in parent && parent.description === node;
    return isDescription && node.block !== (options.style === "block");
  },

  diagnostic: ({ node, options }) => ({
    at: node,
    message: `This description is not in the ${options.style} style.`,
    why: "Mixed styles make a schema harder to skim.",
    help: options.style === "block" ? 'Enclose it in `"""`.' : 'Put it on one line, enclosed in `"`.',
  }),
});
