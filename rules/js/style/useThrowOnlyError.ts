import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";

/**
 * Disallow throwing values that are plainly not errors.
 *
 * Only an error records where it came from, and handlers expect its `message`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * throw "out of stock";
 * ```
 *
 * ### Valid
 *
 * ```js
 * throw new Error("out of stock");
 * ```
 */
export default declareLintRule({
  name: "useThrowOnlyError",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-throw-literal" }],
  query: ast("ThrowStatement"),

  run: ({ node }) => mayBeOther(node.argument),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This throws something other than an error.",
    why: "It has no stack trace, and handlers expect a `message`.",
    help: "Throw an `Error`.",
  }),
});

function mayBeOther(node: Node | undefined): boolean {
  switch (node?.type) {
    case "Literal":
    case "TemplateLiteral":
    case "ObjectExpression":
    case "BinaryExpression":
      return true;
    case "Identifier":
      return node.name === "undefined";
    case "AssignmentExpression":
      return mayBeOther(node.right);
    case "SequenceExpression":
      return mayBeOther(node.expressions.at(-1));
    case "LogicalExpression":
      return mayBeOther(node.left) || mayBeOther(node.right);
    case "ConditionalExpression":
      return mayBeOther(node.consequent) || mayBeOther(node.alternate);
    default:
      return false;
  }
}
