import { declareLintRule, replace, span, textOf } from "ecotone";
import {
  ast,
  isIdentifierName,
  isNumberLiteral,
  quote,
  stringValue,
  tokenFrom,
  tokenUpTo,
  withParentheses,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow brackets around a property name that is a literal.
 *
 * Brackets suggest that the name is worked out at run time.
 *
 * The fix is unsafe because TypeScript lets brackets reach private members and index signatures where a dot may not.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const city = address["city"];
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const type = headers["content-type"];
 * ```
 */
export default declareLintRule({
  name: "useLiteralKeys",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [
    { tool: "eslint", rule: "dot-notation" },
    { tool: "eslint", rule: "no-useless-computed-key" },
  ],
  query: ast(
    "MemberExpression",
    "Property",
    "MethodDefinition",
    "PropertyDefinition",
    "AccessorProperty",
    "TSPropertySignature",
    "TSMethodSignature",
    "TSEnumMember",
  ),

  run({ node, file }) {
    if (!node.computed) return;
    const key = node.type === "MemberExpression" ? node.property : node.type === "TSEnumMember" ? node.id : node.key;
    if (key.type === "Identifier" || isHiddenByParentheses(key)) return;
    const name = stringValue(key);
    if (name === undefined) return node.type !== "MemberExpression" && isNumberLiteral(key) && key;
    const spelling = file.slice(key).slice(1, -1);
    if (node.type === "MemberExpression") return isIdentifierName(spelling) && key;
    return name !== "__proto__" && !/(?<![\\\r])\r?\n/.test(spelling) && key;
  },

  diagnostic: (_ctx, key) => ({
    at: key,
    message: "This property name is in brackets, though it is a literal.",
    why: "Brackets suggest a name that is worked out at run time.",
    help: "Write the name without brackets.",
  }),

  action({ node, file }, key) {
    const { start, end } = key;
    const [open, close] = [tokenUpTo(file, start), tokenFrom(file, end)];
    const name = stringValue(key);
    if (!open || !close) return;
    if (node.type === "MemberExpression") {
      const dot = node.optional ? "" : ".";
      const isInteger = /^[\d_]+$/.test(file.slice(withParentheses(node.object)));
      return (
        !isInteger && { message: "Use a dot.", edits: keepingComments(file, replace(span(open, close), dot + name)) }
      );
    }
    if (node.parent.type === "ClassBody" && (name === "constructor" || name === "prototype")) return;
    // An escaped line break is the author's layout.
    const isContinued = /^.[^"`]*\\\r?\n[^"`]*.$/.test(textOf(key));
    const text = isContinued ? `"${textOf(key).slice(1, -1)}"` : name === undefined ? textOf(key) : quote(file, name);
    return { message: "Remove the brackets.", edits: keepingComments(file, replace(span(open, close), text)) };
  },
});
