import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { noRootTypeOptions } from "../../../rule-options/generated.js";

/**
 * Disallow the root types that a project does not support.
 *
 * A read-only service should not gain a `Mutation` by accident. The rule does nothing until `disallow` lists a type.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "disallow": ["subscription"] } }
 * ```
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic,use_options
 * type Subscription { orderPlaced: ID }
 * ```
 *
 * ### Valid
 *
 * ```graphql,use_options
 * type Query { lastOrder: ID }
 * ```
 */
export default declareLintRule({
  name: "noRootType",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/no-root-type" }],
  options: noRootTypeOptions,
  query: ast("ObjectTypeDefinition", "ObjectTypeExtension"),

  run: ({ node, options }) => options.disallow.some((name) => name.toLowerCase() === node.name.value.toLowerCase()),

  diagnostic: ({ node: { name } }) => ({
    at: name,
    message: `The root type \`${name.value}\` is not allowed in this project.`,
    why: "It offers a kind of operation that the project has chosen not to support.",
    help: "Remove the type.",
  }),
});
