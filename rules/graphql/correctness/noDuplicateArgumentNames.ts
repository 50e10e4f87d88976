import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { findRepeatedNames, repeatedNameDiagnostic } from "../shared/repeated-names.js";

/**
 * Disallow passing an argument twice to a field or directive.
 *
 * A server rejects the whole document.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * { orders(limit: 5, limit: 50) { total } }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * { orders(limit: 5, offset: 50) { total } }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateArgumentNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/unique-argument-names" }],
  query: ast("Field", "Directive"),

  run: ({ node }) => findRepeatedNames(node.arguments.map(({ name }) => name)),

  diagnostic: (_ctx, repeat) =>
    repeatedNameDiagnostic("argument", repeat, "A server rejects a document that passes an argument twice."),
});
