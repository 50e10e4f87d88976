import { declareLintRule } from "ecotone";
import { ast, isNullLiteral, type NodeOf } from "ecotone/js";
import { countsAsTypeScript, isHiddenByParentheses } from "../shared/blind-spots.js";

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
  query: ast("VariableDeclaration"),

  run({ node, file }) {
    if (!countsAsTypeScript(file) || file.dialect.isDeclaration) return;
    return !("left" in node.parent && node.parent.left === node) && node.declarations.find(evolves);
  },

  diagnostic: (_ctx, { id }) => ({
    at: id,
    message: "This variable takes the type of whatever is put in it.",
    why: "No assignment to it can be a type error.",
    help: "Annotate it.",
  }),
});

function evolves({ id, init }: NodeOf<"VariableDeclarator">): boolean {
  if (id.type !== "Identifier" || id.typeAnnotation) return false;
  if (!init) return true;
  const isEmpty = isNullLiteral(init) || (init.type === "ArrayExpression" && init.elements.length === 0);
  return isEmpty && !isHiddenByParentheses(init);
}
