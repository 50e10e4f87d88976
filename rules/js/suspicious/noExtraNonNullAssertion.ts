import { declareLintRule, remove } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow a non-null assertion that adds nothing.
 *
 * Another `!`, or a `?.`, already deals with a missing value.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const title = page!!.title;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const title = page!.title;
 * ```
 */
export default declareLintRule({
  name: "noExtraNonNullAssertion",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-extra-non-null-assertion" }],
  query: ast("TSNonNullExpression"),

  run({ node }) {
    const { parent } = node;
    if (parent.type === "MemberExpression") return parent.optional && !parent.computed;
    if (parent.type === "CallExpression") return parent.optional && parent.callee === node;
    return parent.type === "TSNonNullExpression";
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This non-null assertion is redundant.",
    why: "Another `!`, or a `?.`, already deals with a missing value.",
  }),

  action: ({ node }) => ({ message: "Remove the `!`.", edits: remove({ start: node.end - 1, end: node.end }) }),
});
