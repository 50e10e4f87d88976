import { between, declareLintRule, keptComments } from "ecotone";
import { ast, globalName, operatorToken, replaceExpression, withParentheses } from "ecotone/js";

/**
 * Require `Array.isArray` instead of `instanceof Array`.
 *
 * An array from another frame or context has another `Array`, so `instanceof` misses it.
 *
 * The fix is unsafe because an object that merely inherits from `Array.prototype` no longer passes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (tags instanceof Array) join(tags);
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (Array.isArray(tags)) join(tags);
 * ```
 */
export default declareLintRule({
  name: "useIsArray",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/no-instanceof-array" }],
  query: ast("BinaryExpression"),

  run: ({ node }) => node.operator === "instanceof" && globalName(node.right) === "Array",

  diagnostic: ({ node }) => ({
    at: node,
    message: "`instanceof Array` does not recognize every array.",
    why: "An array from another frame or context has another `Array`, so `instanceof` misses it.",
  }),

  action({ node, file }) {
    const { left, right } = node;
    const operator = operatorToken(node);
    const value = left.type === "SequenceExpression" ? withParentheses(left) : left;
    const before = keptComments(file, between(operator, right));
    const after = keptComments(file, between(value, operator));
    const argument = `${before}${file.slice(value)} ${after}`.replace(/ $/, "");
    return {
      message: "Use `Array.isArray`.",
      edits: replaceExpression(node, `${file.slice(right)}.isArray(${argument})`),
    };
  },
});
