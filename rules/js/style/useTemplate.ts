import { between, declareLintRule, replace, textOf } from "ecotone";
import {
  ast,
  type BinaryExpression,
  isStringLiteral,
  type JsFile,
  type Node,
  stringValue,
  withParentheses,
} from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";
import { guardScriptTags } from "../shared/script-tags.js";
import { hasOctalEscape } from "../shared/string-pieces.js";

/**
 * Use a template literal rather than joining text and values with `+`.
 *
 * A template shows the result in one piece, and cannot add numbers by accident. A sum that is broken across lines is
 * allowed.
 *
 * The fix is unsafe because a template converts an object with `toString`, where `+` tries `valueOf` first. There is
 * none where the template would hold an octal escape, or spell out `</script>` inside a page or component.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const greeting = "Hello, " + name + "!";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const greeting = `Hello, ${name}!`;
 * ```
 */
export default declareLintRule({
  name: "useTemplate",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "prefer-template" }],
  query: ast("BinaryExpression"),

  run({ node, file }) {
    if (node.operator !== "+" || isSum(node.parent)) return;
    const operands = operandsOf(node);
    if (!operands.some(isText) || new Set(operands.map(kindOf)).size < 2) return;
    return !file.slice(node).includes("\n") || !operands.some(({ parent }) => breaksAtOperator(parent, file));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This joins text and values with `+`.",
    why: "A template literal shows the result in one piece.",
    help: "Use a template literal.",
  }),

  action({ node, file }) {
    const parts = partsOf(node);
    let template = "";
    for (const part of parts) {
      const text = typeof part === "string" ? part : `\${${textOf(part)}}`;
      template += /(?<!\\)(?:\\\\)*\$$/.test(template) && text[0] === "{" ? `\\${text}` : text;
    }
    // A template has no octal escapes, and `"\0" + "1"` would make one.
    if (hasOctalEscape(parts.map((part) => (typeof part === "string" ? part : " ")).join(""))) return;
    const copied = parts.filter((part) => typeof part !== "string");
    return guardScriptTags(file, textOf(node), template, {
      message: "Use a template literal.",
      edits: keepingComments(file, replace(node, `\`${template}\``), ...copied),
    });
  },
});

function isSum(node: Node | null): node is BinaryExpression {
  return node?.type === "BinaryExpression" && node.operator === "+";
}

function breaksAtOperator(sum: Node | null, file: JsFile): boolean {
  return isSum(sum) && file.slice(between(withParentheses(sum.left), withParentheses(sum.right))).includes("\n");
}

function isText(node: Node): boolean {
  return node.type === "TemplateLiteral" || isStringLiteral(node);
}

function kindOf(node: Node): string {
  return stringValue(node) !== undefined ? "text" : node.type === "TemplateLiteral" ? "template" : "value";
}

/** Without recursion, since generated code has sums of thousands of terms. */
function operandsOf(sum: Node): Node[] {
  const operands: Node[] = [];
  const pending = [sum];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isSum(node)) pending.push(node.right, node.left);
    else operands.push(node);
  }
  return operands;
}

/** The template's text, escaped, and the expressions between. A sum without any text may be arithmetic, and stays whole. */
function partsOf(node: Node): (string | Node)[] {
  if (isStringLiteral(node))
    return [
      textOf(node)
        .slice(1, -1)
        .replace(/\\.|`|\$(?=\{)/gs, (match) => (match.length > 1 ? match : `\\${match}`)),
    ];
  if (node.type === "TemplateLiteral") {
    return node.quasis.flatMap(({ value }, index) => {
      const next = node.expressions[index];
      return [value.raw, ...(next?.type === "TemplateLiteral" ? partsOf(next) : next ? [next] : [])];
    });
  }
  if (!isSum(node)) return [node];
  const parts = [...partsOf(node.left), ...partsOf(node.right)];
  return parts.some((part) => typeof part === "string") ? parts : [node];
}
