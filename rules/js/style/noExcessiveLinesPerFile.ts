import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { noExcessiveLinesPerFileOptions } from "../../../rule-options/generated.js";
import { excessiveLengthDiagnostic, findExcessiveLength } from "../../shared/file-length.js";
import { firstCodeOf } from "../shared/statement-starts.js";

/**
 * Limit the length of a script or module.
 *
 * A long file tends to mix several concerns. A comment or a stretch of template text counts as one line, however many
 * it spans.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "maxLines": 2 } }
 * ```
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,use_options
 * open();
 * serve();
 * close();
 * ```
 *
 * ### Valid
 *
 * ```js,use_options
 * serve(`tea
 * and
 * cake`);
 * ```
 */
export default declareLintRule({
  name: "noExcessiveLinesPerFile",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "max-lines" }],
  options: noExcessiveLinesPerFileOptions,
  query: ast("Program"),

  run({ node, file, options }) {
    if (file.lines.count <= options.maxLines) return;
    const code = node.body.length > 0 ? [firstCodeOf(node), ...node.body] : [];
    return findExcessiveLength(file, code, file.nodes("TemplateElement", "JSXText", "Literal"), options);
  },

  diagnostic: (_ctx, length) => excessiveLengthDiagnostic(length),
});
