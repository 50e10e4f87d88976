import { declareLintRule, defineService } from "ecotone";
import { ast, isFunction, isOfType, type Node } from "ecotone/js";
import { isLoopVariable } from "../shared/constness.js";

/**
 * Require `var` declarations at the top of their function, module or static block.
 *
 * That is where they take effect, wherever they are written.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function total() { prepare(); var sum = 0; }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function total() { var sum = 0; prepare(); }
 * ```
 */
export default declareLintRule({
  name: "useVarsOnTop",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "vars-on-top" }],
  query: ast("VariableDeclaration"),

  run({ node, get }) {
    if (node.kind !== "var" || isLoopVariable(node)) return;
    const statement = node.parent.type === "ExportNamedDeclaration" ? node.parent : node;
    const body = statement.parent;
    if (
      !isOfType(body, "Program", "StaticBlock", "BlockStatement") ||
      (body.type === "BlockStatement" && !isFunction(body.parent))
    )
      return true;
    const ends = get(preambleEnds);
    if (!ends.has(body)) ends.set(body, body.body.find((each) => !isPreamble(each))?.start ?? body.end);
    return node.start > (ends.get(body) ?? 0);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `var` is not at the top of its scope.",
    why: "It takes effect there all the same.",
    help: "Move it to the top, or use `let` or `const`.",
  }),
});

const preambleEnds = defineService(function preambleEnds(): Map<Node, number> {
  return new Map();
});

function isPreamble(statement: Node): boolean {
  if (statement.type === "ExportNamedDeclaration") return statement.declaration?.type === "VariableDeclaration";
  if (statement.type === "ExpressionStatement") return Boolean(statement.directive);
  return isOfType(statement, "ImportDeclaration", "VariableDeclaration");
}
