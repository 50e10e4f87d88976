import { declareLintRule } from "ecotone";
import { binding } from "ecotone/js";

/**
 * Disallow assigning to an imported name.
 *
 * Imports are read-only, so the assignment throws.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import { retries } from "./limits.js";
 * retries += 1;
 * ```
 *
 * ### Valid
 *
 * ```js
 * import { limits } from "./limits.js";
 * limits.retries += 1;
 * ```
 */
export default declareLintRule({
  name: "noImportAssign",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-import-assign" }],
  query: binding("import"),

  run: ({ node }) => node.node.type !== "TSImportEqualsDeclaration" && node.writes,

  diagnostic: ({ node }, at) => ({
    at,
    message: `The import \`${node.name}\` is assigned to.`,
    why: "Imports are read-only, so the assignment throws.",
    help: "Copy it to a local variable, and change that.",
  }),
});
