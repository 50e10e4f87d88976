import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow chains of assignments.
 *
 * In a declaration, only the first name of the chain is declared, which is easy to miss.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * let width = height = 0;
 * ```
 *
 * ### Valid
 *
 * ```js
 * let width = 0;
 * let height = 0;
 * ```
 */
export default declareLintRule({
  name: "noMultiAssign",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-multi-assign" }],
  query: ast("AssignmentExpression"),

  run({ node }) {
    const { parent } = node;
    if (isHiddenByParentheses(node)) return;
    if (parent.type === "VariableDeclarator") return parent;
    if (parent.type === "PropertyDefinition") return parent.value === node && parent;
    return (
      parent.type === "AssignmentExpression" &&
      parent.parent.type === "ExpressionStatement" &&
      !isHiddenByParentheses(parent) &&
      parent
    );
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This assigns to several targets at once.",
    why: "The later targets are easy to overlook, and are not declared by it.",
    help: "Write one assignment for each.",
  }),
});
