import { declareLintRule } from "ecotone";
import { ast } from "ecotone/css";
import { noEmptySourceOptions } from "../../../rule-options/generated.js";
import { countsAsEmpty, emptySourceDiagnostic } from "../../shared/empty-source.js";

/**
 * Disallow style sheets without rules.
 *
 * An empty file is usually left over from a move. Comments count as content only with `allowComments`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * ```
 *
 * ### Valid
 *
 * ```css
 * body { margin: 0; }
 * ```
 */
export default declareLintRule({
  name: "noEmptySource",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "stylelint", rule: "no-empty-source" }],
  options: noEmptySourceOptions,
  query: ast("StyleSheet"),

  run: ({ node, file, options }) => node.children.length === 0 && countsAsEmpty(file, options.allowComments),

  diagnostic: ({ file }) => emptySourceDiagnostic(file),
});
