import { declareLintRule } from "ecotone";
import { ast, type Node, skipChain } from "ecotone/js";

/**
 * Disallow a non-null assertion on an optional chain.
 *
 * The chain exists because the value may be missing, and the assertion hides that from the compiler.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const city = order?.address!;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const city = order?.address ?? fallback;
 * ```
 */
export default declareLintRule({
  name: "noNonNullAssertedOptionalChain",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-non-null-asserted-optional-chain" }],
  query: ast("TSNonNullExpression"),

  run({ node }) {
    for (let link: Node = skipChain(node.expression); ; ) {
      if (link.type === "TSNonNullExpression") link = link.expression;
      else if (link.type !== "MemberExpression" && link.type !== "CallExpression") return false;
      else if (link.optional) return true;
      else link = link.type === "MemberExpression" ? link.object : link.callee;
    }
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This optional chain is asserted not to be missing.",
    why: "The chain exists because the value may be missing, and the assertion hides that from the compiler.",
    help: "Handle the missing value, or drop the `?.`.",
  }),
});
