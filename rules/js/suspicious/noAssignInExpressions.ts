import { declareLintRule } from "ecotone";
import { ast, isOfType, isParenthesized, type Node } from "ecotone/js";

/**
 * Disallow assignments inside other expressions.
 *
 * A reader expects an expression to compute a value, and may take `=` for a comparison.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (user.role = "admin") grant();
 * ```
 *
 * ### Valid
 *
 * ```js
 * user.role = "admin";
 * ```
 */
export default declareLintRule({
  name: "noAssignInExpressions",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-cond-assign" }],
  query: ast("AssignmentExpression"),

  run({ node }) {
    let outer: Node = node;
    while (isOfType(outer.parent, "AssignmentExpression", "SequenceExpression")) {
      outer = outer.parent;
      if (outer.type === "SequenceExpression" && isParenthesized(outer)) return true;
    }
    const { parent } = outer;
    if (parent?.type === "ForStatement") return parent.test === outer;
    return !isOfType(parent, "ExpressionStatement", "ArrowFunctionExpression");
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This assignment is part of a larger expression.",
    why: "A reader expects an expression to compute a value, and may take `=` for a comparison.",
    help: "Assign in a statement of its own, or write `===` to compare.",
  }),
});
