import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import { ast, findToken, type JsFile, keyName, quote } from "ecotone/js";
import { moduleKind, moduleOptionOf } from "../shared/module-kind.js";

/**
 * Require `with { type: "json" }` on an import of a JSON file.
 *
 * Node and browsers refuse to load JSON as a module without it.
 *
 * With the attribute the module has only a default export, so only a default import is reported. There is no fix in
 * a file that is compiled to CommonJS, or with a `module` option that does not allow attributes.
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
    // With the attribute the module has only a default export, so other forms could not take it.
    node.specifiers.length === 1 &&
    node.specifiers[0]?.type === "ImportDefaultSpecifier" &&
    !node.attributes.some((attribute) => keyName(attribute) === "type"),

  diagnostic: ({ node }) => ({
    at: node.attributes[0] ?? node,
    message: "This import of a JSON file does not state its type.",
    why: "Node and browsers refuse to load it as a module.",
    help: 'Add `with { type: "json" }`, in a file that runs as an ES module.',
  }),

  action({ node, file }) {
    if (file.get(moduleKind) === "script" || isRejectedByCompiler(file)) return;
    const attribute = `type: ${quote(file, "json")}`;
    const [first] = node.attributes;
    const brace = findToken(file, { start: node.source.end, end: node.end }, "{");
    const added = brace ? insertAfter(brace, ` ${attribute} `) : insertAfter(node.source, ` with { ${attribute} }`);
    return {
      message: "Add the attribute.",
      edits: first ? insertBefore(first, `${attribute}, `) : added,
    };
  },
});

function isRejectedByCompiler(file: JsFile): boolean {
  const option = moduleOptionOf(file);
  return option !== undefined && (option === "node16" || !/^(?:esnext|node|preserve)/.test(option));
}
