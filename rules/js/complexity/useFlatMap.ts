import { declareLintRule, remove, replace } from "ecotone";
import { asMethodCall, isParenthesized, methodCall, numberValue, quote } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use `flatMap()` rather than `map()` followed by `flat()`.
 *
 * It does both in one step, with no array in between.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const tags = posts.map((post) => post.tags).flat();
 * ```
 *
 * ### Valid
 *
 * ```js
 * const tags = posts.flatMap((post) => post.tags);
 * ```
 */
export default declareLintRule({
  name: "useFlatMap",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-array-flat-map" }],
  query: methodCall("flat"),

  run({ node }) {
    const [depth, ...others] = node.arguments;
    if (others.length > 0 || (depth && numberValue(depth) !== 1)) return;
    const map = asMethodCall(node.callee.object, "map");
    return map?.arguments.length === 1 && !isParenthesized(node.callee.object) && map;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This maps an array and then flattens it.",
    why: "`flatMap()` does both without an array in between.",
  }),

  action: ({ node, file }, { callee, end }) => ({
    message: "Use `flatMap()`.",
    edits: [
      replace(callee.property, callee.computed ? quote(file, "flatMap") : "flatMap"),
      keepingComments(file, remove({ start: end, end: node.end })),
    ],
  }),
});
