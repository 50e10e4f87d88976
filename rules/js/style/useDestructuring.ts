import { declareLintRule } from "ecotone";
import { ast, isIdentifier, isNumberLiteral } from "ecotone/js";
import { useDestructuringOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Use destructuring to put an element, or a property of the same name, in a variable.
 *
 * The name is then written once. A variable with a type annotation is exempt.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const city = address.city;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const { city } = address;
 * ```
 */
export default declareLintRule({
  name: "useDestructuring",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "prefer-destructuring" }],
  options: useDestructuringOptions,
  query: ast("VariableDeclarator", "AssignmentExpression"),

  run({ node, options }) {
    const isDeclarator = node.type === "VariableDeclarator";
    const value = isDeclarator ? node.init : node.right;
    const target = isDeclarator ? node.id : node.left;
    if (value?.type !== "MemberExpression" || target.type !== "Identifier" || target.typeAnnotation) return;
    if (
      isDeclarator
        ? node.parent.kind.endsWith("using")
        : node.operator !== "=" || node.parent.type !== "ExpressionStatement"
    )
      return;
    if (value.object.type === "Super" || isHiddenByParentheses(value)) return;
    const { array, object } = isDeclarator ? options.variableDeclarator : options.assignmentExpression;
    if (value.computed) return array !== false && isNumberLiteral(value.property) && "array";
    return object !== false && isIdentifier(value.property, target.name) && "object";
  },

  diagnostic: ({ node }, kind) => ({
    at: node,
    message: `This could use ${kind} destructuring.`,
    why: "Destructuring shows at the start of the line what is taken, and extends to more names.",
    help:
      kind === "array" ? "Write `[name] = list`." : "Write `{ name } = object`, in parentheses if it is an assignment.",
  }),
});
