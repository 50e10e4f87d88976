import { declareLintRule, span } from "ecotone";
import { ast, findToken } from "ecotone/js";

/**
 * Disallow `export *`.
 *
 * It loads a whole module for every importer, and makes public whatever is later added to that module. Exports of types
 * are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * export * from "./dates.js";
 * ```
 *
 * ### Valid
 *
 * ```ts
 * export { addDays } from "./dates.js";
 * ```
 */
export default declareLintRule({
  name: "noReExportAll",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "barrel-files/avoid-re-export-all" }],
  query: ast("ExportAllDeclaration"),

  run: ({ node }) => node.exportKind !== "type",

  diagnostic: ({ node, file }) => ({
    at: span(findToken(file, node, "*") ?? node, node),
    message: "This re-exports a whole module.",
    why: "Readers and tools must open that module to learn what this one offers.",
    help: "Name the exports.",
  }),
});
