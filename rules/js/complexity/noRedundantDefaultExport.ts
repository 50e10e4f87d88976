import { declareLintRule } from "ecotone";
import { isExportedInPlace, moduleExportName, type NodeOf, semantic } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow exporting one thing both by name and as the default.
 *
 * Importers then have two ways to ask for it, and a search for its name finds only some of them.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * export function checkOut() {}
 * export default checkOut;
 * ```
 *
 * ### Valid
 *
 * ```js
 * export function checkOut() {}
 * export default { checkOut };
 * ```
 */
export default declareLintRule({
  name: "noRedundantDefaultExport",
  version: "0.1.0",
  severity: "warn",
  query: semantic("ExportDefaultDeclaration", "ExportSpecifier"),

  run({ node, file, model }) {
    if (file.dialect.isDeclaration) return;
    if (node.type === "ExportSpecifier" && !isDefaultSpecifier(node)) return;
    const local = node.type === "ExportSpecifier" ? node.local : node.declaration;
    const exported = isHiddenByParentheses(local) ? undefined : model.bindingOf(local);
    if (!exported) return;
    const isNamed =
      exported.declarations.some(
        (each) => each.kind !== "namespace" && each.meanings.includes("value") && isExportedInPlace(each),
      ) ||
      exported.references.some(
        ({ identifier: { parent } }) => parent.type === "ExportSpecifier" && !isDefaultSpecifier(parent),
      );
    return isNamed && local;
  },

  diagnostic: (_ctx, local) => ({
    at: local,
    message: "The default export repeats a named export.",
    why: "One thing then goes by different names in the files that import it.",
    help: "Remove one of the two exports.",
  }),
});

function isDefaultSpecifier({ exported }: NodeOf<"ExportSpecifier">): boolean {
  return moduleExportName(exported) === "default";
}
