import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";
import { withDecorators } from "../shared/statement-starts.js";

/**
 * Require exports to follow all other statements.
 *
 * What a module offers can then be read in one place. Only the first place where other code follows an export is reported.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * export const rate = 2;
 * const cap = 9;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const cap = 9;
 * export const rate = 2;
 * ```
 */
export default declareLintRule({
  name: "useExportsLast",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "import/exports-last" }],
  query: ast("Program", "TSModuleBlock"),

  run({ node }) {
    const body: readonly Node[] = node.body;
    return body.find((statement, index) => isExport(statement) && !isExport(body[index + 1] ?? statement));
  },

  diagnostic: (_ctx, statement) => ({
    at: withDecorators(statement),
    message: "Other statements follow this export.",
    why: "What the module offers is scattered through it.",
    help: "Move the export to the end.",
  }),
});

function isExport({ type }: Node): boolean {
  return type.includes("Export");
}
