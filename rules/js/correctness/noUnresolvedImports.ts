import { declareLintRule } from "ecotone";
import { projectSpecifier } from "ecotone/js";
import { namesImportedBy } from "../shared/imported-names.js";
import { placeOf } from "../shared/specifiers.js";

/**
 * Disallow importing a module or an export that does not exist.
 *
 * Names are checked only against ES modules whose exports can all be known.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,file=colors.js
 * export const grey = "#888";
 * ```
 *
 * ```js,expect_diagnostic,file=theme.js
 * import { gray } from "./colors.js";
 * ```
 *
 * ### Valid
 *
 * ```js,file=colors.js
 * export const grey = "#888";
 * ```
 *
 * ```js,file=theme.js
 * import { grey } from "./colors.js";
 * ```
 */
export default declareLintRule({
  name: "noUnresolvedImports",
  version: "0.1.0",
  severity: "error",
  domains: ["project"],
  sources: [
    { tool: "eslint", rule: "import/no-unresolved" },
    { tool: "eslint", rule: "import/named" },
  ],
  query: projectSpecifier(),

  run({ node, modules }) {
    const { value, owner } = node;
    if (modules.resolve(value).kind === "missing")
      return { at: placeOf(node), message: `\`${value}\` cannot be found.` };
    const module = owner.type === "ImportDeclaration" && modules.get(value);
    if (!module) return;
    return namesImportedBy(owner)
      .filter(({ name }) => !modules.findExport(module, name) && modules.hasKnownExports(module))
      .map(({ name, at }) => ({ at, message: `\`${value}\` has no export named \`${name}\`.` }));
  },

  diagnostic: (_ctx, { at, message }) => ({
    at,
    message,
    why: "The program fails when it is built or when it starts.",
    help: "Check the spelling, and that the package is installed.",
  }),
});
