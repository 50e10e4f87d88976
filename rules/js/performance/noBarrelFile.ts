import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";
import { namesOnlyTypes } from "../shared/specifiers.js";

/**
 * Disallow files that re-export other modules.
 *
 * Importing one name from such a file loads every module behind it. Types may be re-exported, and `.d.ts` files are not
 * checked. A file is reported once.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * export { Basket } from "./basket.js";
 * ```
 *
 * ### Valid
 *
 * ```ts
 * export type { Basket } from "./basket.js";
 * ```
 */
export default declareLintRule({
  name: "noBarrelFile",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "barrel-files/avoid-barrel-files" }],
  query: ast("Program"),

  run: ({ node, file }) => !file.dialect.isDeclaration && node.body.find(reExportsValues),

  diagnostic: (_ctx, statement) => ({
    at: statement,
    message: "This file re-exports other modules.",
    why: "Whoever imports one name from it loads them all.",
    help: "Import from those modules directly.",
  }),
});

function reExportsValues(node: Node): boolean {
  if (node.type === "ExportAllDeclaration") return node.exportKind !== "type";
  if (node.type !== "ExportNamedDeclaration" || !node.source || node.exportKind === "type") return false;
  return node.specifiers.length > 0 && !namesOnlyTypes(node);
}
