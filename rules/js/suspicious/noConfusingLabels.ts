import { declareLintRule } from "ecotone";
import { ast, isOfType } from "ecotone/js";
import { noConfusingLabelsOptions } from "../../../rule-options/generated.js";

/**
 * Disallow labels on anything but loops.
 *
 * Outside a loop a label is rare, and looks like a property that lost its object.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const toRow = (id) => { key: id };
 * ```
 *
 * ### Valid
 *
 * ```js
 * rows: for (const row of grid) for (const cell of row) if (!cell) continue rows;
 * ```
 */
export default declareLintRule({
  name: "noConfusingLabels",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-labels" }],
  options: noConfusingLabelsOptions,
  query: ast("LabeledStatement"),

  run({ node: { label, body }, file, options }) {
    if (label.name === "$" && file.dialect.embedding?.framework === "svelte") return;
    return (
      !options.allowedLabels.includes(label.name) &&
      !isOfType(body, "ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement")
    );
  },

  diagnostic: ({ node }) => ({
    at: node.label,
    message: `The label \`${node.label.name}\` is not on a loop.`,
    why: "Outside a loop a label is rare, and looks like a property that lost its object.",
    help: "Remove the label, or move the code into a function and return early.",
  }),
});
