import { declareLintRule } from "ecotone";
import { ast } from "ecotone/css";
import { noExcessiveLinesPerFileOptions } from "../../../rule-options/generated.js";
import { excessiveLengthDiagnostic, findExcessiveLength } from "../../shared/file-length.js";

/**
 * Limit the length of a style sheet.
 *
 * A long file tends to mix several concerns. A comment counts as one line, however many it spans.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "maxLines": 2 } }
 * ```
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic,use_options
 * h1 { font-size: 2rem; }
 * h2 { font-size: 1.5rem; }
 * h3 { font-size: 1.2rem; }
 * ```
 *
 * ### Valid
 *
 * ```css,use_options
 * h1 { font-size: 2rem; }
 * ```
 */
export default declareLintRule({
  name: "noExcessiveLinesPerFile",
  version: "0.1.0",
  severity: "info",
  options: noExcessiveLinesPerFileOptions,
  query: ast("StyleSheet"),

  run: ({ node, file, options }) => findExcessiveLength(file, node.children, file.nodes("String"), options),

  diagnostic: (_ctx, length) => excessiveLengthDiagnostic(length),
});
