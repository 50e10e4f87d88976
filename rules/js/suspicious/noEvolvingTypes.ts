import { declareLintRule } from "ecotone";
import { ast, isNullLiteral, isParenthesized } from "ecotone/js";

/**
 * Give a type to a variable that starts as nothing, `null` or `[]`.
 *
 * TypeScript otherwise lets its type follow whatever is assigned, so a wrong assignment is no error.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const lines = [];
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const lines: Line[] = [];
 * ```
 */
export default declareLintRule({
  name: "noEvolvingTypes",
  version: "0.1.0",
  severity: "warn",
  query: ast("VariableDeclarator"),

  run({ node: { id, init, parent }, file }) {
    if (!file.dialect.isTypeScript || file.dialect.isDeclaration || id.type !== "Identifier" || id.typeAnnotation)
      return;
    if (!init) return !("left" in parent.parent && parent.parent.left === parent);
    return (
      (isNullLiteral(init) || (init.type === "ArrayExpression" && init.elements.length === 0)) && !isParenthesized(init)
    );
  },

  diagnostic: ({ node }) => ({
    at: node.id,
    message: "This variable takes the type of whatever is put in it.",
    why: "No assignment to it can be a type error.",
    help: "Annotate it.",
  }),
});
