import { declareLintRule } from "ecotone";
import { ast, findToken } from "ecotone/js";

/**
 * Disallow TypeScript namespaces.
 *
 * Modules do the same job, and every tool understands them. `declare global` and `declare module "name"` are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * namespace Billing { export const rate = 2; }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * export const rate = 2;
 * ```
 */
export default declareLintRule({
  name: "noNamespace",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-namespace" }],
  query: ast("TSModuleDeclaration"),

  run: ({ node }) => node.kind !== "global" && node.id.type !== "Literal",

  diagnostic: ({ node, file }) => ({
    at: { start: findToken(file, node, node.kind)?.start ?? node.start, end: node.end },
    message: "This declares a namespace.",
    why: "Modules group code as well, and bundlers can drop their unused parts.",
    help: "Use a module.",
  }),
});
