import { declareLintRule } from "ecotone";
import { ast, callOf, closest, methodOf, type Node, thisOwner, unwrap } from "ecotone/js";

/**
 * Disallow `super()` in a class that has no parent constructor.
 *
 * The call throws when the class extends nothing, `null`, or another value that cannot be constructed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Registry extends null {
 *   constructor() {
 *     super();
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Registry extends Map {
 *   constructor() {
 *     super();
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noInvalidConstructorSuper",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "constructor-super" }],
  query: ast("Super"),

  run({ node }) {
    const method = callOf(node) && methodOf(thisOwner(node));
    const owner = method && closest(method, "ClassDeclaration", "ClassExpression");
    return owner && !(owner.superClass && mayBeConstructor(owner.superClass));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "There is no parent constructor for `super()` to call.",
    why: "The class does not extend anything that can be constructed, so the call fails.",
    help: "Remove the call, or extend a class.",
  }),
});

function mayBeConstructor(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  switch (node.type) {
    case "Identifier":
      return node.name !== "undefined";
    case "AssignmentExpression":
      return (
        node.operator === "||=" ||
        node.operator === "??=" ||
        (/^(?:&&)?=$/.test(node.operator) && mayBeConstructor(node.right))
      );
    case "LogicalExpression":
      return mayBeConstructor(node.right) || (node.operator !== "&&" && mayBeConstructor(node.left));
    case "ConditionalExpression":
      return mayBeConstructor(node.consequent) || mayBeConstructor(node.alternate);
    case "SequenceExpression":
      return node.expressions.slice(-1).some(mayBeConstructor);
    default:
      return !/Literal$|^(?:Array|Object|ArrowFunction|Binary|Unary|Update)Expression$/.test(node.type);
  }
}
