import { declareLintRule } from "ecotone";
import { ast, commentsInside, isStrict, isStringLiteral, type Node, nextSibling, unwrapBlock } from "ecotone/js";
import { isBlockScoped } from "../shared/block-scope.js";
import { separatorAfter } from "../shared/statement-ends.js";

/**
 * Disallow a block that belongs to no statement and scopes nothing.
 *
 * Its braces only add a level of indentation.
 *
 * There is no fix where a type would leave its block, or a string would become a directive. It is unsafe where the
 * block declares a function, which would then exist earlier.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * {
 *   connect();
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * {
 *   const socket = connect();
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessLoneBlockStatements",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-lone-blocks" }],
  query: ast("BlockStatement"),

  run({ node }) {
    const { type } = node.parent;
    if (type !== "BlockStatement" && type !== "Program" && type !== "StaticBlock" && type !== "TSModuleBlock") return;
    if (node.body.length === 0) return commentsInside(node).length === 0;
    return !node.body.some((each) =>
      each.type === "FunctionDeclaration" ? isStrict(node) : isBlockScoped(each) && !each.type.startsWith("TS"),
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This block is not needed.",
    why: "No statement asks for it, and it holds no variable of its own.",
    help: "Remove the braces.",
  }),

  action({ node, file }) {
    // As in Biome, the top level of a module is left to its author.
    if (node.parent.type === "Program" && file.dialect.sourceType === "module") return;
    if (node.body.some(({ type }) => type.startsWith("TS")) || looksLikeDirective(node.body[0] ?? nextSibling(node)))
      return;
    return {
      message: "Remove the braces.",
      edits: [unwrapBlock(node), separatorAfter(node, node.body.at(-1))],
      unsafe: node.body.some(({ type }) => type === "FunctionDeclaration"),
    };
  },
});

function looksLikeDirective(statement: Node | undefined): boolean {
  return statement?.type === "ExpressionStatement" && isStringLiteral(statement.expression);
}
