import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import { ast, findToken, keyName, quote } from "ecotone/js";

/**
 * Require `with { type: "json" }` on an import of a JSON file.
 *
 * Node and browsers refuse to load JSON as a module without it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import prices from "./prices.json";
 * ```
 *
 * ### Valid
 *
 * ```js
 * import prices from "./prices.json" with { type: "json" };
 * ```
 */
export default declareLintRule({
  name: "useJsonImportAttributes",
  version: "0.1.0",
  fixKind: "safe",
  domains: ["project"],
  query: ast("ImportDeclaration"),

  run: ({ node }) =>
    node.source.value.endsWith(".json") &&
    node.importKind !== "type" &&
    !node.attributes.some((attribute) => keyName(attribute) === "type"),

  diagnostic: ({ node }) => ({
    at: node.attributes[0] ?? node,
    message: "This import of a JSON file does not state its type.",
    why: "Node and browsers refuse to load it as a module.",
  }),

  action({ node, file }) {
    const attribute = `type: ${quote(file, "json")}`;
    const [first] = node.attributes;
    const brace = findToken(file, { start: node.source.end, end: node.end }, "{");
    const added = brace ? insertAfter(brace, ` ${attribute} `) : insertAfter(node.source, ` with { ${attribute} }`);
    return { message: "Add the attribute.", edits: first ? insertBefore(first, `${attribute}, `) : added };
  },
});
