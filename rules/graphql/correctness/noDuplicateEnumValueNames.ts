import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { findRepeats } from "../../shared/repeats.js";
import { repeatedNameDiagnostic } from "../shared/repeated-names.js";

/**
 * Disallow enum values that are the same, or differ only in case.
 *
 * Exact repeats make the schema invalid, and code generators often give the others one name.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * enum Size { SMALL LARGE Small }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * enum Size { SMALL LARGE }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateEnumValueNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/unique-enum-value-names" }],
  query: ast("EnumTypeDefinition", "EnumTypeExtension"),

  run: ({ node }) =>
    findRepeats(
      node.values.map(({ name }) => name),
      ({ value }) => value.toLowerCase(),
    ),

  diagnostic: (_ctx, repeat) =>
    repeatedNameDiagnostic(
      "enum value",
      repeat,
      "Values that differ at most in case cannot be told apart in generated code.",
    ),
});
