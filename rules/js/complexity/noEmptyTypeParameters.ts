import { declareLintRule } from "ecotone";
import { ast, isOfType } from "ecotone/js";

/**
 * Disallow an empty list of type parameters on a type alias or interface.
 *
 * `<>` declares nothing, and suggests that a parameter was lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Page<> { title: string }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Page<Item> { items: Item[] }
 * ```
 */
export default declareLintRule({
  name: "noEmptyTypeParameters",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  query: ast("TSTypeParameterDeclaration"),

  run: ({ node }) =>
    node.params.length === 0 && isOfType(node.parent, "TSTypeAliasDeclaration", "TSInterfaceDeclaration"),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This list of type parameters is empty.",
    why: "It makes the type look generic when it is not.",
    help: "Remove `<>`, or declare a parameter.",
  }),
});
