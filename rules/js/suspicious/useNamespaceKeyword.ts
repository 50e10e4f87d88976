import { declareLintRule, replace } from "ecotone";
import { ast, findToken } from "ecotone/js";

/**
 * Require `namespace` instead of `module` for a TypeScript namespace.
 *
 * The old keyword suggests an ECMAScript module, and TypeScript is dropping it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * module Geometry {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * namespace Geometry {}
 * ```
 */
export default declareLintRule({
  name: "useNamespaceKeyword",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-namespace-keyword" }],
  query: ast("TSModuleDeclaration"),

  run: ({ node, file }) => node.kind === "module" && node.id.type !== "Literal" && findToken(file, node, "module"),

  diagnostic: (_ctx, at) => ({
    at,
    message: "This namespace is declared with `module`.",
    why: "The old keyword suggests an ECMAScript module, and TypeScript is dropping it.",
  }),

  action: (_ctx, keyword) => ({ message: "Use `namespace`.", edits: replace(keyword, "namespace") }),
});
