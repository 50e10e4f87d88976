import { declareLintRule, type Range } from "ecotone";
import { ast, findToken, moduleExportName } from "ecotone/js";

/**
 * Disallow default exports.
 *
 * Each importer names a default export as it likes, which makes its uses hard to search for.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * export default function checkout() {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * export function checkout() {}
 * ```
 */
export default declareLintRule({
  name: "noDefaultExport",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "import/no-default-export" }],
  query: ast("ExportDefaultDeclaration", "ExportSpecifier"),

  run({ node, file }): Range | false | undefined {
    if (node.type === "ExportDefaultDeclaration") return findToken(file, node, "default");
    // A bare `export { default } from` only passes on another module's choice.
    return node.local.start !== node.exported.start && moduleExportName(node.exported) === "default" && node.exported;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This is a default export.",
    why: "It has no name of its own, so every importer invents one.",
    help: "Export it by name.",
  }),
});
