import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow `import * as`.
 *
 * Once the namespace object is passed around, a bundler has to keep all of the module. Imports of types are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * import * as dates from "./dates.js";
 * ```
 *
 * ### Valid
 *
 * ```ts
 * import { addDays } from "./dates.js";
 * ```
 */
export default declareLintRule({
  name: "noNamespaceImport",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "barrel-files/avoid-namespace-import" }],
  query: ast("ImportNamespaceSpecifier"),

  run: ({ node: { parent } }) => parent.importKind !== "type" && parent.specifiers.length === 1,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This imports the whole module.",
    why: "A bundler may be unable to drop the parts that are not used.",
    help: "Import the names that you need.",
  }),
});
