import { declareLintRule } from "ecotone";
import { ast, isAmbient } from "ecotone/js";

/**
 * Disallow enums.
 *
 * An enum compiles to code, so tools that only strip types cannot run it. Ambient and `const` enums are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * enum Size { Small, Large }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * type Size = "small" | "large";
 * ```
 */
export default declareLintRule({
  name: "noEnum",
  version: "0.1.0",
  severity: "warn",
  query: ast("TSEnumDeclaration"),

  run: ({ node }) => !node.const && !isAmbient(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This declares an enum.",
    why: "Tools that only strip types cannot run it.",
    help: "Use a union of literals, or an object with `as const`.",
  }),
});
