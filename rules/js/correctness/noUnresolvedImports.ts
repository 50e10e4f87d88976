import { type Diagnostic, declareLintRule, type Signals } from "ecotone";
import { projectSpecifier } from "ecotone/js";
import { namesImportedBy } from "../shared/imported-names.js";
import { placeOf } from "../shared/specifiers.js";

/**
 * Disallow importing a module or an export that does not exist.
 *
 * Names are checked only against ES modules whose exports can all be known.
 *
 * With a query such as `?raw` or `?worker`, a bundler makes another module of the file, so only the file must exist.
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

  run({ node, modules }): Signals<Problem> {
    const { value, owner } = node;
    const target = modules.resolve(value);
    const missing = { at: placeOf(node), message: `\`${value}\` cannot be found.` };
    if (target.kind === "missing") return missing;
    const names = owner.type === "ImportDeclaration" ? namesImportedBy(owner) : [];
    // What a bundler makes of `./a?worker` has other exports than the file, where Biome looks for them.
    if (target.kind === "file" && target.isTransformed) {
      return [missing, ...names].map(({ at }) => ({ ...missing, at, isSilent: true }));
    }
    const module = names.length > 0 && modules.get(value);
    if (!module) return;
    return names
      .filter(({ name }) => !modules.findExport(module, name) && modules.hasKnownExports(module))
      .map(({ name, at }) => ({ at, message: `\`${value}\` has no export named \`${name}\`.` }));
  },

  diagnostic: (_ctx, problem) => ({
    ...problem,
    why: "The program fails when it is built or when it starts.",
    help: "Check the spelling, and that the package is installed.",
  }),
});

type Problem = Pick<Diagnostic, "at" | "message" | "isSilent">;
