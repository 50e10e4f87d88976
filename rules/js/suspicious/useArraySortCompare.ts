import { declareLintRule } from "ecotone";
import { fileTypes, isIdentifier, isNullLiteral, methodCall } from "ecotone/js";

/**
 * Require a comparison function when an array is sorted.
 *
 * Without one, items are ordered as strings by their UTF-16 code units: 10 before 9, and `Z` before `a`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * [9, 10, 80].sort();
 * ```
 *
 * ### Valid
 *
 * ```ts
 * [9, 10, 80].sort((left, right) => left - right);
 * ```
 */
export default declareLintRule({
  name: "useArraySortCompare",
  version: "0.1.0",
  severity: "warn",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/require-array-sort-compare" }],
  query: methodCall("sort", "toSorted"),

  run({ node, get }) {
    const [compare] = node.arguments;
    const isMissing = !compare || isIdentifier(compare, "undefined") || isNullLiteral(compare);
    return isMissing && get(fileTypes).isArray(node.callee.object);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This array is sorted without a comparison function.",
    why: "Its items are turned into strings and ordered by code unit, which is rarely the order wanted.",
    help: "Pass a function, such as `(a, b) => a - b` or `(a, b) => a.localeCompare(b)`.",
  }),
});
