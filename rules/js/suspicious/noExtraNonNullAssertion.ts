import { declareLintRule, remove } from "ecotone";
import { ast, closest, isInBooleanContext, isValueDiscarded, type Node } from "ecotone/js";

/**
 * Disallow a non-null assertion that adds nothing.
 *
 * Another `!`, or a `?.`, already deals with a missing value.
 *
 * Before `?.`, the `!` keeps `undefined` out of the result's type. The fix is unsafe there, unless the result is only
 * tested, given a fallback or thrown away.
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

  action: ({ node }) => ({
    message: "Remove the `!`.",
    edits: remove({ start: node.end - 1, end: node.end }),
    unsafe: node.parent.type !== "TSNonNullExpression" && !acceptsUndefined(closest(node, "ChainExpression") ?? node),
  }),
});

/** Whether it is the same to the code around `chain` if its type includes `undefined`. */
function acceptsUndefined(chain: Node): boolean {
  const { parent } = chain;
  if (isValueDiscarded(chain) || isInBooleanContext(chain) || parent?.type === "TSNonNullExpression") return true;
  if (parent?.type === "LogicalExpression") return parent.operator !== "&&" && parent.left === chain;
  return parent?.type === "BinaryExpression" && /^[=!]=/.test(parent.operator);
}
