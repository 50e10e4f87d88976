import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow the `any` type.
 *
 * `any` switches type checking off for a value and for everything derived from it. `unknown` accepts as much, but has
 * to be narrowed before use.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function decode(payload: any) {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function decode(payload: unknown) {}
 * ```
 */
export default declareLintRule({
  name: "noExplicitAny",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-explicit-any" }],
  query: ast("TSAnyKeyword"),

  // `T extends any` constrains nothing, and is noUselessTypeConstraint's to report.
  run: ({ node }) => node.parent.type !== "TSTypeParameter" || node.parent.constraint !== node,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This type is `any`.",
    why: "The compiler checks nothing that is done with such a value.",
    help: "Name the real type, or use `unknown` and narrow it.",
  }),
});
