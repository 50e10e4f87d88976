import { dirname, sep } from "node:path";
import { declareLintRule } from "ecotone";
import { type ModuleExport, project } from "ecotone/js";
import { noPrivateImportsOptions } from "../../../rule-options/generated.js";
import { namesImportedBy } from "../shared/imported-names.js";

/**
 * Disallow importing an export that its doc comment keeps for others.
 *
 * `@package` limits an export to its own folder and those below. `@private` allows no import at all, except that the
 * `index` or `mod` file of a folder shares its private exports with that folder. `@access package` and the like mean
 * the same. A re-export has a visibility of its own, and installed packages are not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,file=billing/rates.js
 * /** @package *\/
 * export const vat = 0.25;
 * ```
 *
 * ```js,expect_diagnostic,file=cart.js
 * import { vat } from "./billing/rates.js";
 * ```
 *
 * ### Valid
 *
 * ```js,file=billing/rates.js
 * /** @package *\/
 * export const vat = 0.25;
 * ```
 *
 * ```js,file=billing/invoice.js
 * import { vat } from "./rates.js";
 * ```
 */
export default declareLintRule({
  name: "noPrivateImports",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["project"],
  sources: [{ tool: "eslint", rule: "import-access/jsdoc", inspired: true }],
  options: noPrivateImportsOptions,
  query: project("ImportDeclaration"),

  run({ node, file, modules, options }) {
    const target = modules.resolve(node.source.value);
    const module = target.kind === "file" && !target.isExternal && !target.isTransformed && modules.at(target.path);
    if (!module || module.path === file.path) return;
    const isInFolder = file.path.startsWith(dirname(module.path) + sep);
    const isIndex = /[\\/](?:index|mod)\.[^\\/]+$/.test(module.path);

    return namesImportedBy(node).flatMap(({ name, at }) => {
      const found = modules.findExport(module, name);
      const visibility = found && (visibilityOf(found.via[0] ?? found) ?? options.defaultVisibility);
      const isAllowed = !visibility || visibility === "public" || (isInFolder && (visibility === "package" || isIndex));
      return isAllowed ? [] : { name, at, visibility };
    });
  },

  diagnostic: (_ctx, { name, at, visibility }) => ({
    at,
    message: `\`${name}\` is ${visibility === "package" ? "only for its own folder" : "private to its module"}.`,
    why: "It may change at any time, since its authors count on having no users here.",
    help: "Use something that the module offers, or mark the export `@public`.",
  }),
});

function visibilityOf({ docComments }: ModuleExport): string | undefined {
  return /(?:^|\s)@(?:access\s+)?(public|package|private)\b/.exec(docComments.join("\n"))?.[1];
}
