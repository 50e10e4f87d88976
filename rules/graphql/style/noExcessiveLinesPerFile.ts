import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { noExcessiveLinesPerFileOptions } from "../../../rule-options/generated.js";
import { excessiveLengthDiagnostic, findExcessiveLength } from "../../shared/file-length.js";

/**
 * Limit the length of a GraphQL file.
 *
 * A long file tends to mix several concerns. A description counts as one line, however many it spans.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "maxLines": 2 } }
 * ```
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic,use_options
 * scalar Money
 * scalar Weight
 * scalar Distance
 * ```
 *
 * ### Valid
 *
 * ```graphql,use_options
 * scalar Money
 * ```
 */
export default declareLintRule({
  name: "noExcessiveLinesPerFile",
  version: "0.1.0",
  severity: "info",
  options: noExcessiveLinesPerFileOptions,
  query: ast("Document"),

  run: ({ node, file, options }) => findExcessiveLength(file, node.definitions, file.nodes("StringValue"), options),

  diagnostic: (_ctx, length) => excessiveLengthDiagnostic(length),
});
