import { declareLintRule, textOf } from "ecotone";
import { expression, fileOf, globalUse, isParenthesized, type Node, replaceExpression } from "ecotone/js";
import { isInEnumValue } from "../shared/constant-places.js";
import { accessOf, invocationOf } from "../shared/global-calls.js";
import { keepingComments, withComments } from "../shared/kept-comments.js";

/**
 * Use `**` rather than `Math.pow`.
 *
 * The operator reads like the rest of the arithmetic around it.
 *
 * The fix is unsafe in the value of an enum member, since the enum's type then stops accepting other numbers. There is
 * no fix unless the call has exactly two arguments, without spread.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const area = Math.pow(side, 2);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const area = side ** 2;
 * ```
 */
export default declareLintRule({
  name: "useExponentiationOperator",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "prefer-exponentiation-operator" }],
  query: globalUse("Math"),

  run({ node }) {
    const callee = accessOf(node, "pow");
    const call = callee && invocationOf(callee);
    return call?.type === "CallExpression" && call;
  },

  diagnostic: (_ctx, call) => ({
    at: call,
    message: "This calls `Math.pow`.",
    why: "The `**` operator does the same, and is shorter.",
    help: "Use `**`.",
  }),

  action({ file }, call) {
    const [base, exponent, extra] = call.arguments;
    if (!base || !exponent || extra || base.type === "SpreadElement" || exponent.type === "SpreadElement") return;
    const power = expression`${operand(base)} ** ${operand(exponent)}`;
    const edit = replaceExpression(call, isNearIn(call) && !isParenthesized(call) ? `(${power})` : power);
    return {
      message: "Use `**`.",
      edits: keepingComments(file, edit, withComments(base), withComments(exponent)),
      unsafe: isInEnumValue(call),
    };
  },
});

/** Few readers know where `in` stands among the operators. */
function isNearIn({ parent }: Node): boolean {
  const isIn = (node: Node | null): boolean => node?.type === "BinaryExpression" && node.operator === "in";
  return parent?.type === "BinaryExpression" && (isIn(parent) || isIn(parent.parent));
}

/** Parentheses that the author wrote stay, and `++a ** b` is too easily misread to go without. */
function operand(node: Node): Node | string {
  const text = fileOf(node).slice(withComments(node));
  if (text === textOf(node)) return isParenthesized(node) || node.type === "UpdateExpression" ? `(${text})` : node;
  return node.type === "Identifier" || node.type === "Literal" ? text : `(${text})`;
}
