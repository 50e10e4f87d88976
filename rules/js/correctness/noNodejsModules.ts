import { isBuiltin } from "node:module";
import { declareLintRule, dependencyRange } from "ecotone";
import { moduleSpecifier } from "ecotone/js";
import { namesOnlyTypes } from "../shared/specifiers.js";

/**
 * Disallow importing Node's built-in modules.
 *
 * Code for a browser cannot load them. Imports of types are allowed, and so is a name that package.json lists as a
 * dependency.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * import { readFile } from "node:fs/promises";
 * ```
 *
 * ### Valid
 *
 * ```ts
 * import type { Stats } from "node:fs";
 * ```
 */
export default declareLintRule({
  name: "noNodejsModules",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "import/no-nodejs-modules" }],
  query: moduleSpecifier(),

  run({ node: { value, literal, owner, isTypeOnly }, file }) {
    if (isTypeOnly || literal.type !== "Literal" || !isBuiltin(value)) return;
    return !namesOnlyTypes(owner) && dependencyRange(file, value) === undefined;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`${node.value}\` is built into Node.`,
    why: "Other runtimes, such as browsers, do not have it.",
    help: "Use a web API or a portable package.",
  }),
});
