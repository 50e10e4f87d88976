import { declareLintRule, replace } from "ecotone";
import { ast, isStringLiteral } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { guardScriptTags } from "../shared/script-tags.js";
import { escapedFor, innerText, joinPieces, preferredQuote } from "../shared/string-pieces.js";

/**
 * Disallow a template whose substitutions are all plain strings.
 *
 * Its value is fixed, so one string says the same.
 *
 * Where the fix would spell out `</script>` or `<!--`, it is unsafe, and inside a page or component there is none. Nor
 * is there one for a template that is a statement, since a string there could be a directive.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const route = `/shop/${"cart"}`;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const route = `/shop/${page}`;
 * ```
 */
export default declareLintRule({
  name: "noUnnecessaryTemplateExpression",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unnecessary-template-expression" }],
  query: ast("TemplateLiteral"),

  run: ({ node: { expressions, quasis, parent } }) =>
    expressions.length > 0 &&
    parent.type !== "TaggedTemplateExpression" &&
    expressions.every((each) => isStringLiteral(each) && !isHiddenByParentheses(each)) &&
    !quasis.some(({ value }) => /[\n\r]/.test(value.raw)),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This template only joins fixed strings.",
    why: "It looks as if its value could vary.",
    help: "Write one string.",
  }),

  action({ node, file }) {
    const text = joinPieces(
      node.quasis.flatMap(({ value }, index) => {
        const literal = node.expressions[index];
        return literal ? [value.raw, innerText(file, literal)] : [value.raw];
      }),
    );
    // A string that is a statement could become a directive.
    if (text === undefined || node.parent.type === "ExpressionStatement") return;
    const preferred = preferredQuote(file);
    const other = preferred === '"' ? "'" : '"';
    const mark = text.includes(preferred) && !text.includes(other) ? other : preferred;
    const literal = mark + escapedFor(mark, text) + mark;
    return guardScriptTags(file, file.slice(node), literal, {
      message: "Write one string.",
      edits: replace(node, literal),
    });
  },
});
