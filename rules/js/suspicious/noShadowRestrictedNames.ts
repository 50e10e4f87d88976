import { declareLintRule } from "ecotone";
import { type DeclarationKind, globalsOf, selecting, semanticModel } from "ecotone/js";

const TYPE_LEVEL: ReadonlySet<DeclarationKind> = new Set([
  "typeAlias",
  "interface",
  "typeParameter",
  "namespace",
  "enumMember",
]);

/**
 * Disallow declaring the names of the language's own globals.
 *
 * Readers take such a name for the built-in, which is then out of reach in that scope.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * import { Map } from "./atlas";
 * ```
 *
 * ### Valid
 *
 * ```ts
 * import { Map as Atlas } from "./atlas";
 * ```
 */
export default declareLintRule({
  name: "noShadowRestrictedNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-shadow-restricted-names" }],
  query: selecting((file) => {
    const builtins = globalsOf("es2021");
    return file
      .get(semanticModel)
      .bindings.filter(({ name }) => builtins.has(name) || (name in Object.prototype && !name.startsWith("__")));
  }),

  run: ({ node }) => node.declarations.filter(({ kind }) => !TYPE_LEVEL.has(kind)),

  diagnostic: ({ node }, { identifier }) => ({
    at: identifier,
    message: `This declaration hides the built-in \`${node.name}\`.`,
    why: "Readers take such a name for the built-in, which is then out of reach in that scope.",
    help: "Choose another name.",
  }),
});
