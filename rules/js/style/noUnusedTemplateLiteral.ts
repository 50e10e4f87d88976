import { declareLintRule, replace } from "ecotone";
import { ast, quote } from "ecotone/js";

/**
 * Disallow template literals where a plain string would do.
 *
 * Backticks make a reader look for a substitution. Text with quotes or line breaks is allowed.
 *
 * The fix is unsafe for a template that is a statement, since a string there can be a directive.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const title = `Orders`;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const title = "Orders";
 * ```
 */
export default declareLintRule({
  name: "noUnusedTemplateLiteral",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  query: ast("TemplateLiteral"),

  run: ({ node, file }) =>
    node.expressions.length === 0 &&
    !(node.parent.type === "TaggedTemplateExpression" && node.parent.quasi === node) &&
    node.parent.type !== "TSLiteralType" &&
    !/['"\n]/.test(file.slice(node)),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This template has no substitution.",
    why: "A plain string says the same.",
    help: "Write it in quotes.",
  }),

  action({ node, file }) {
    // A carriage return breaks the line too, which a string may not.
    if (file.slice(node).includes("\r")) return;
    const mark = quote(file, "")[0];
    // As a statement of its own, a string can become a directive.
    const unsafe = node.parent.type === "ExpressionStatement";
    return { message: "Use a string.", unsafe, edits: [replace(node, mark + file.slice(node).slice(1, -1) + mark)] };
  },
});
