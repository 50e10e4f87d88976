import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { findRepeatedNames, repeatedNameDiagnostic } from "../shared/repeated-names.js";

/**
 * Disallow two operations with one name in a file.
 *
 * A client picks the operation to run by its name, and logs show nothing else.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * query Cart { cart { total } }
 * mutation Cart { emptyCart }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * query Cart { cart { total } }
 * mutation EmptyCart { emptyCart }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateGraphqlOperationName",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/unique-operation-name" }],
  query: ast("Document"),

  run: ({ file }) => findRepeatedNames(file.nodes("OperationDefinition").flatMap(({ name }) => name ?? [])),

  diagnostic: (_ctx, repeat) =>
    repeatedNameDiagnostic("operation name", repeat, "A request cannot say which of the operations it means."),
});
