import { declareLintRule } from "ecotone";
import { ancestors, ast, dottedName, isOfType, isWrapper, type Node } from "ecotone/js";

/**
 * Disallow an expression as a statement, unless it plainly does something.
 *
 * Calls, assignments, `new`, `await`, `yield`, `delete`, `void` and `satisfies` do. Anything else is either a value
 * that was meant to be used, or control flow in disguise.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * basket.clear;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * basket.clear();
 * ```
 */
export default declareLintRule({
  name: "noUnusedExpressions",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-unused-expressions" }],
  query: ast("ExpressionStatement"),

  run({ node, file }) {
    if (isAction(node.expression)) return;
    if (typeof node.directive === "string" && !isOfType(node.parent, "TSModuleBlock", "StaticBlock")) return;
    // In Svelte, a bare name under `$:` declares a dependency.
    return file.dialect.embedding?.framework !== "svelte" || !isReactive(node);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "The value of this expression is not used.",
    why: "A call, an assignment or a `return` may be missing.",
    help: "Use the value, or write the statement as an `if` or a call.",
  }),
});

function isAction(node: Node): boolean {
  switch (node.type) {
    case "CallExpression":
    case "AssignmentExpression":
    case "UpdateExpression":
    case "NewExpression":
    case "AwaitExpression":
    case "YieldExpression":
    case "ImportExpression":
    case "TSSatisfiesExpression":
      return true;
    case "UnaryExpression":
      return node.operator === "void" || node.operator === "delete";
    default:
      return isWrapper(node) && isAction(node.expression);
  }
}

function isReactive(node: Node): boolean {
  return [...ancestors(node)].some(
    (each) =>
      (each.type === "LabeledStatement" && each.label.name === "$") ||
      (each.type === "CallExpression" && /^\$(?:effect|derived)\b/.test(dottedName(each.callee) ?? "")),
  );
}
