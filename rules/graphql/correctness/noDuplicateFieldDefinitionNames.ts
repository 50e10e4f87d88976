import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { findRepeatedNames, repeatedNameDiagnostic } from "../shared/repeated-names.js";

/**
 * Disallow defining a field twice in a type, interface or input.
 *
 * The schema cannot be built.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * type Order { total: Int, total: Float }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * type Order { total: Int, tax: Int }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateFieldDefinitionNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/unique-field-definition-names" }],
  query: ast(
    "ObjectTypeDefinition",
    "ObjectTypeExtension",
    "InterfaceTypeDefinition",
    "InterfaceTypeExtension",
    "InputObjectTypeDefinition",
    "InputObjectTypeExtension",
  ),

  run: ({ node }) => findRepeatedNames(node.fields.map(({ name }) => name)),

  diagnostic: (_ctx, repeat) =>
    repeatedNameDiagnostic("field", repeat, "A schema in which a type has two fields of one name is invalid."),
});
