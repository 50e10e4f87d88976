import { isBuiltin } from "node:module";
import { declareLintRule, dependencyRange, replace } from "ecotone";
import { moduleSpecifier } from "ecotone/js";

/**
 * Import Node's built-in modules with the `node:` prefix.
 *
 * The prefix shows that the module is not a package, and no package can take its place. A name that package.json lists
 * as a dependency is allowed.
 *
 * The fix is unsafe because a bundler may map the bare name to a replacement for browsers.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import { readFile } from "fs/promises";
 * ```
 *
 * ### Valid
 *
 * ```js
 * import { readFile } from "node:fs/promises";
 * ```
 */
export default declareLintRule({
  name: "useNodejsImportProtocol",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-node-protocol" }],
  query: moduleSpecifier(),

  run({ node: { value, literal, owner }, file }) {
    if (value.startsWith("node:") || !isBuiltin(value) || literal.type !== "Literal" || owner.type === "TSImportType")
      return;
    return dependencyRange(file, value) === undefined;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `The built-in module \`${node.value}\` is imported without \`node:\`.`,
    why: "It looks like a package.",
  }),

  action: ({ node: { start, end, value } }) => ({
    message: `Import \`node:${value}\`.`,
    edits: replace({ start: start + 1, end: end - 1 }, `node:${value}`),
  }),
});
