import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { noEmptySourceOptions } from "../../../rule-options/generated.js";
import { countsAsEmpty, emptySourceDiagnostic } from "../../shared/empty-source.js";

/**
 * Disallow GraphQL files without definitions.
 *
 * An empty file is usually left over from a move. Comments count as content only with `allowComments`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * # Moved to orders.graphql.
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * scalar Money
 * ```
 */
export default declareLintRule({
  name: "noEmptySource",
  version: "0.1.0",
  severity: "warn",
  options: noEmptySourceOptions,
  query: ast("Document"),

  run: ({ node, file, options }) => node.definitions.length === 0 && countsAsEmpty(file, options.allowComments),

  diagnostic: ({ file }) => emptySourceDiagnostic(file),
});
