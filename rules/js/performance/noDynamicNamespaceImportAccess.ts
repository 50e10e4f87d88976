import { declareLintRule } from "ecotone";
import { binding, isAssignmentTarget } from "ecotone/js";

/**
 * Disallow reading from a namespace import with brackets.
 *
 * A bundler cannot tell which exports are needed, so it keeps them all.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import * as icons from "./icons.js";
 * const icon = icons[name];
 * ```
 *
 * ### Valid
 *
 * ```js
 * import * as icons from "./icons.js";
 * const icon = icons.sizes[name];
 * ```
 */
export default declareLintRule({
  name: "noDynamicNamespaceImportAccess",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  query: binding("import"),

  run: ({ node: imported }) =>
    imported.node.type === "ImportNamespaceSpecifier" &&
    imported.references.flatMap(({ identifier }) => {
      const { parent } = identifier;
      return parent.type === "MemberExpression" &&
        parent.computed &&
        parent.object === identifier &&
        !isAssignmentTarget(parent)
        ? parent
        : [];
    }),

  diagnostic: ({ node }, access) => ({
    at: access,
    message: `The namespace \`${node.name}\` is read with a computed name.`,
    why: "A bundler then has to keep every export of the module.",
    help: "Import what is needed by name, and look it up in an object of your own.",
  }),
});
