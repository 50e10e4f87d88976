import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";

/**
 * Require imports to precede all other statements.
 *
 * Imports run first wherever they stand, so a later place misleads.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * prepare();
 * import shop from "./shop";
 * ```
 *
 * ### Valid
 *
 * ```js
 * "use client";
 * import shop from "./shop";
 * prepare();
 * ```
 */
export default declareLintRule({
  name: "useImportsFirst",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "import/first" }],
  query: ast("Program", "TSModuleBlock"),

  run({ node }) {
    const body: readonly Node[] = node.body;
    const first = body.findIndex(
      (statement) =>
        statement.type !== "ImportDeclaration" && !(statement.type === "ExpressionStatement" && statement.directive),
    );
    return first >= 0 && body.slice(first).filter(({ type }) => type === "ImportDeclaration");
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This import follows other code.",
    why: "It runs before that code all the same.",
    help: "Move it to the top.",
  }),
});
