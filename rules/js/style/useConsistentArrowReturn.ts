import { declareLintRule, indentationOf, indentUnitOf, replace, textOf } from "ecotone";
import { ast, closest, isParenthesized, reindented, semicolonOf, tokenAfter, withParentheses } from "ecotone/js";
import { useConsistentArrowReturnOptions } from "../../../rule-options/generated.js";

/**
 * Write arrow functions that only return a value in one way.
 *
 * By default that is without braces and `return`. A body with comments or directives is left alone.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const double = (n) => { return n * 2; };
 * ```
 *
 * ### Valid
 *
 * ```js
 * const double = (n) => n * 2;
 * ```
 */
export default declareLintRule({
  name: "useConsistentArrowReturn",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "arrow-body-style" }],
  options: useConsistentArrowReturnOptions,
  query: ast("ArrowFunctionExpression"),

  run({ node: { body }, options, file }) {
    const only = body.type === "BlockStatement" && body.body.length === 1 ? body.body[0] : undefined;
    const value = body.type !== "BlockStatement" ? body : only?.type === "ReturnStatement" ? only.argument : undefined;
    if (!value) return;
    const wantsBraces =
      options.style === "always" ||
      (options.style === "asNeeded" && options.requireForObjectLiteral && value.type === "ObjectExpression");
    return wantsBraces === (value === body) && file.commentsIn(withParentheses(body)).length === 0 && value;
  },

  diagnostic: ({ node }, value) => ({
    at: node,
    message: value === node.body ? "This arrow function has no braces." : "This arrow function only returns a value.",
    why: "Functions of one kind are easier to read when they have one shape.",
  }),

  action({ node, file }, value) {
    const { body } = node;
    if (value === body) {
      const indentation = indentationOf(node);
      const text = `{\n${indentation}${indentUnitOf(file)}return ${textOf(value)}${semicolonOf(file)}\n${indentation}}`;
      return { message: "Add braces and `return`.", edits: [replace(withParentheses(body), text)] };
    }
    const text = reindented(file, withParentheses(value), indentationOf(node));
    const needsParentheses =
      !isParenthesized(value) &&
      (text[0] === "{" ||
        value.type === "SequenceExpression" ||
        (/\bin\b/.test(text) && closest(node, "ForStatement") !== undefined));
    // A body in braces ends the function. An expression would go on into a next line that starts like this.
    const end = /^[([`+\-/*<]/.test(tokenAfter(node)?.text ?? "") ? ";" : "";
    return {
      message: "Remove the braces and `return`.",
      edits: [replace(body, (needsParentheses ? `(${text})` : text) + end)],
    };
  },
});
