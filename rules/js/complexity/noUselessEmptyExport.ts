import { declareLintRule } from "ecotone";
import { ast, isAmbient, type Node, removeStatement, siblings } from "ecotone/js";

/**
 * Disallow `export {}` in a file that has another import or export.
 *
 * Its one use is to make a file a module, and such a file is one already.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * export const port = 8080;
 * export {};
 * ```
 *
 * ### Valid
 *
 * ```js
 * startServer();
 * export {};
 * ```
 */
export default declareLintRule({
  name: "noUselessEmptyExport",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  fixesLast: true,
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-useless-empty-export" }],
  query: ast("ExportNamedDeclaration"),

  run({ node }) {
    if (!isEmptyExport(node)) return;
    return siblings(node)?.some((other) =>
      isEmptyExport(other) ? other.start > node.start : /^(?:Import|Export|TSExportAssignment)/.test(other.type),
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This empty export is not needed.",
    why: "Another import or export already makes this a module.",
    help: "Remove it.",
  }),
  // Among declarations it also keeps the names without `export` private.

  action: ({ node }) => !isAmbient(node) && { message: "Remove it.", edits: removeStatement(node) },
});

function isEmptyExport(node: Node): boolean {
  return node.type === "ExportNamedDeclaration" && !node.declaration && !node.source && node.specifiers.length === 0;
}
