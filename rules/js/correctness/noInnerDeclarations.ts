import { declareLintRule } from "ecotone";
import { ast, isFunction, isOfType } from "ecotone/js";

/**
 * Disallow `var`, and functions in scripts, inside nested blocks.
 *
 * They seem to belong to the block, but can be seen in the whole function or file around it. In a module a function
 * stays in its block, and is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (isCached) {
 *   var page = cache.get(url);
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * var page;
 * if (isCached) {
 *   page = cache.get(url);
 * }
 * ```
 */
export default declareLintRule({
  name: "noInnerDeclarations",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-inner-declarations" }],
  query: ast("VariableDeclaration", "FunctionDeclaration"),

  run({ node, file }) {
    if (node.type === "VariableDeclaration" ? node.kind !== "var" : file.dialect.sourceType === "module") return;
    const { parent } = node;
    if (parent.type === "BlockStatement") return !isFunction(parent.parent);
    if ("left" in parent && parent.left === node) return;
    return !isOfType(
      parent,
      "Program",
      "StaticBlock",
      "TSModuleBlock",
      "ExportNamedDeclaration",
      "ExportDefaultDeclaration",
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `This \`${node.type === "VariableDeclaration" ? "var" : "function"}\` is declared in a nested block.`,
    why: "It can be seen outside the block, where it may have no value.",
    help: "Move it to the top level of its function or file, or use `let` or `const`.",
  }),
});
