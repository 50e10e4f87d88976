import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { findRepeatedNames, repeatedNameDiagnostic } from "../shared/repeated-names.js";

/**
 * Disallow declaring a variable twice in an operation.
 *
 * A server rejects the whole document.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * query Order($id: ID, $id: String) { order(id: $id) { total } }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * query Order($id: ID) { order(id: $id) { total } }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateVariableNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/unique-variable-names" }],
  query: ast("OperationDefinition"),

  run: ({ node }) => findRepeatedNames(node.variableDefinitions.map(({ variable }) => variable.name)),

  diagnostic: (_ctx, repeat) => ({
    ...repeatedNameDiagnostic("variable", repeat, "A server rejects an operation that declares a variable twice."),
    at: repeat.first.parent ?? repeat.first,
  }),
});
