import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { findRepeatedNames, repeatedNameDiagnostic } from "../shared/repeated-names.js";

/**
 * Disallow setting a field twice in an input object.
 *
 * A server rejects the whole document.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * { orders(where: { paid: true, paid: false }) { total } }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * { orders(where: { paid: true, shipped: false }) { total } }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateInputFieldNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/unique-input-field-names" }],
  query: ast("ObjectValue"),

  run: ({ node }) => findRepeatedNames(node.fields.map(({ name }) => name)),

  diagnostic: (_ctx, repeat) =>
    repeatedNameDiagnostic("input field", repeat, "A server rejects an input object that sets a field twice."),
});
