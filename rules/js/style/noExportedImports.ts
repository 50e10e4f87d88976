import { declareLintRule } from "ecotone";
import { binding } from "ecotone/js";

/**
 * Disallow importing a name and then exporting it.
 *
 * `export … from` says in one place that the name comes from elsewhere.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import { total } from "./cart";
 * export { total };
 * ```
 *
 * ### Valid
 *
 * ```js
 * export { total } from "./cart";
 * ```
 */
export default declareLintRule({
  name: "noExportedImports",
  version: "0.1.0",
  severity: "info",
  query: binding("import"),

  run: ({ node }) => node.node.type !== "TSImportEqualsDeclaration" && node.references.some(({ isExport }) => isExport),

  diagnostic: ({ node }) => ({
    at: node.node,
    message: "This import is exported again.",
    why: "A reader has to find both statements to see that the name only passes through.",
    help: "Use `export … from`.",
  }),
});
