import { declareLintRule } from "ecotone";
import { semantic } from "ecotone/js";

/**
 * Disallow a label with the name of a variable in scope.
 *
 * The reader has to work out each time which of the two is meant.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function scan(rows) { rows: for (const row of rows) break rows; }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function scan(rows) { search: for (const row of rows) break search; }
 * ```
 */
export default declareLintRule({
  name: "noLabelVar",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-label-var" }],
  query: semantic("LabeledStatement"),

  run: ({ node, model }) => model.lookup(node.label.name, node, "any"),

  diagnostic: ({ node }, variable) => ({
    at: node.label,
    message: `\`${variable.name}\` is also the name of a variable.`,
    why: "The reader has to work out each time which of the two is meant.",
    help: "Rename the label.",
    details: [{ at: variable.identifier, message: "The variable is declared here." }],
  }),
});
