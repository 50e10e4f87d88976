import { declareLintRule } from "ecotone";
import { ast, isOfType } from "ecotone/js";
import { countsAsTypeScript } from "../shared/blind-spots.js";

/**
 * Disallow variables that have neither a type nor an initial value.
 *
 * TypeScript lets anything be assigned to such a variable, even under `noImplicitAny`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * let winner;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * let winner: Player | undefined;
 * ```
 */
export default declareLintRule({
  name: "noImplicitAnyLet",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  query: ast("VariableDeclaration"),

  run({ node, file }) {
    if (node.kind === "const" || !countsAsTypeScript(file) || file.dialect.isDeclaration) return;
    if (isOfType(node.parent, "ForInStatement", "ForOfStatement") && node.parent.left === node) return;
    return node.declarations.find(({ id, init }) => !init && !id.typeAnnotation)?.id;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This variable implicitly has the type `any`.",
    why: "TypeScript lets anything be assigned to such a variable, even under `noImplicitAny`.",
    help: "Give it a type or an initial value.",
  }),
});
