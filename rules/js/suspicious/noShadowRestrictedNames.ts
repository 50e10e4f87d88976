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
  query: selecting((file) => file.get(semanticModel).bindings.filter(({ name }) => isRestricted(name))),

  run: ({ node }) => node.declarations.filter(({ kind }) => !TYPE_LEVEL.has(kind)),

  diagnostic: ({ node }, { identifier }) => ({
    at: identifier,
    message: `This declaration hides the built-in \`${node.name}\`.`,
    why: "Readers take such a name for the built-in, which is then out of reach in that scope.",
    help: "Choose another name.",
  }),
});

let restricted: ReadonlySet<string> | undefined;

/** This process has all of those globals, so most files do not need the list loaded. */
function isRestricted(name: string): boolean {
  return name.length > 2 && name in globalThis && restrictedNames().has(name);
}

function restrictedNames(): ReadonlySet<string> {
  const inherited = (): string[] =>
    Object.getOwnPropertyNames(Object.prototype).filter((name) => !name.startsWith("__"));
  restricted ??= new Set([...globalsOf("es2021"), ...inherited()]);
  return restricted;
}
