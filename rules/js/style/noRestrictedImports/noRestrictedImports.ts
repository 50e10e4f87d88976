import { anchoredPattern, declareLintRule, perOptions, type Range } from "ecotone";
import { moduleSpecifier } from "ecotone/js";
import { type NoRestrictedImportsOptions, noRestrictedImportsOptions } from "../../../../rule-options/generated.js";
import { sourceMatcher } from "../../shared/source-kinds.js";
import { takenNames } from "./taken-names.js";

/**
 * Disallow the modules, or the names from them, that you list.
 *
 * Use it to phase out a dependency, or to keep one layer of a project from reaching into another. It looks at
 * `import`, `export … from`, `import()` and `require()`.
 *
 * ## Examples
 *
 * ```json,options
 * {
 *   "options": {
 *     "paths": {
 *       "moment": "Use Temporal.",
 *       "@shop/db": { "allowImportNames": ["query"] }
 *     },
 *     "patterns": [{ "group": ["@shop/*\/internal/**", "!@shop/ui/internal/**"] }]
 *   }
 * }
 * ```
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,use_options
 * import moment from "moment";
 * ```
 *
 * ```js,expect_diagnostic,use_options
 * const { query, dropTable } = await import("@shop/db");
 * ```
 *
 * ```js,expect_diagnostic,use_options
 * export { taxTable } from "@shop/billing/internal/tax";
 * ```
 *
 * ### Valid
 *
 * ```js,use_options
 * import { query } from "@shop/db";
 * import { spacing } from "@shop/ui/internal/theme";
 * ```
 *
 * ## Options
 *
 * Besides the exported names, a list or pattern of names can have `default`, `*` for the module as a whole, and the
 * empty string for an import that takes nothing. `require()` counts as taking `default`.
 */
export default declareLintRule({
  name: "noRestrictedImports",
  version: "0.1.0",
  severity: "warn",
  sources: [
    { tool: "eslint", rule: "no-restricted-imports" },
    { tool: "eslint", rule: "@typescript-eslint/no-restricted-imports" },
  ],
  options: noRestrictedImportsOptions,
  query: moduleSpecifier(),

  run({ node, file, options }) {
    if (node.owner.type === "TSImportType" || node.literal.type !== "Literal") return;
    return restrictionsOf(options).flatMap(({ covers, forbids, message }): Breach[] => {
      if (!covers(node.value)) return [];
      if (!forbids) return [{ at: node, message }];
      return takenNames(file, node)
        .filter(({ name }) => forbids(name))
        .map((taken) => ({ ...taken, message }));
    });
  },

  diagnostic: ({ node }, { at, name, message }) => ({
    at,
    message: message || `${describe(name)} \`${node.value}\` is restricted.`,
    why: `The project's configuration restricts the use of \`${node.value}\`.`,
    help: "Use what the project has in its place.",
  }),
});

interface Restriction {
  readonly covers: (source: string) => boolean;
  /** Without it, the whole module is forbidden. */
  readonly forbids?: (name: string) => boolean;
  readonly message?: string;
}

interface Breach {
  readonly at: Range;
  readonly name?: string;
  readonly message?: string;
}

const restrictionsOf = perOptions(({ paths, patterns }: NoRestrictedImportsOptions): Restriction[] => [
  ...Object.entries(paths).map(([path, entry]) => pathRestriction(path, entry)),
  ...patterns.map(patternRestriction),
]);

function pathRestriction(path: string, entry: NoRestrictedImportsOptions["paths"][string]): Restriction {
  const covers = (source: string): boolean => source === path;
  if (typeof entry === "string") return { covers, message: entry };
  const { message, importNames = [], allowImportNames = [] } = entry ?? {};
  if (allowImportNames.length > 0) return { covers, message, forbids: (name) => !allowImportNames.includes(name) };
  return { covers, message, forbids: importNames.length > 0 ? (name) => importNames.includes(name) : undefined };
}

function patternRestriction(entry: NoRestrictedImportsOptions["patterns"][number]): Restriction {
  const { group = [], importNamePattern, invertImportNamePattern, message } = entry;
  const names = importNamePattern === undefined ? undefined : anchoredPattern(importNamePattern);
  const forbids = names && ((name: string): boolean => names.test(name) !== invertImportNamePattern);
  return { covers: sourceMatcher(group), forbids, message };
}

function describe(name: string | undefined): string {
  if (!name) return "Importing";
  return name === "*" ? "Importing all of" : `Importing \`${name}\` from`;
}
