import { declareLintRule, textOf } from "ecotone";
import { isInBooleanContext, isOfType, memberName, methodCall, type Node, replaceExpression } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { mirrored } from "../shared/equality-operators.js";
import { accessOf } from "../shared/global-calls.js";
import { isReceiverOfKind } from "../shared/receivers.js";

/**
 * Use `some` to ask whether any item matches.
 *
 * It states the question, stops at the first match, and is not misled by an item that is itself falsy.
 *
 * The fix is unsafe because the receiver may not be an array, and the callback may be called less often. There is none
 * where the file shows another kind of receiver, or for a call with type arguments, which `some` does not take.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const hasSale = items.filter(isOnSale).length > 0;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const hasSale = items.some(isOnSale);
 * ```
 */
export default declareLintRule({
  name: "useArraySome",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-array-some" }],
  query: methodCall("filter", "find", "findLast", "findIndex", "findLastIndex"),

  run({ node }) {
    if (node.callee.computed) return;
    const name = memberName(node.callee);
    if (name === "filter") {
      const length = isHiddenByParentheses(node) ? undefined : accessOf(node, "length");
      const isPlain = length?.type === "MemberExpression" && !length.computed;
      return isPlain && comparisonOf(length, ["> 0", ">= 1", "!== 0", "!= 0"]);
    }
    if (name?.endsWith("Index")) return comparisonOf(node, ["!== -1", "!= -1"]);
    if (isInBooleanContext(node)) return !isInGroup(node) && node;
    return comparisonOf(node, ["!== undefined", "!= undefined", "!= null"]);
  },

  diagnostic: ({ node }, test) => ({
    at: test,
    message: `\`${memberName(node.callee)}\` is only used to learn whether anything matches.`,
    why: "A reader expects its result to matter.",
    help: "Use `some`.",
  }),

  action({ node, file }, test) {
    const { property } = node.callee;
    if (["find", "findLast"].includes(textOf(property))) return;
    if (node.typeArguments || isReceiverOfKind(node.callee.object, "array") === false) return;
    const call = `${file.text.slice(node.start, property.start)}some${file.text.slice(property.end, node.end)}`;
    return { message: "Use `some`.", edits: replaceExpression(test, call) };
  },
});

/** Whether parentheses stand between an operand and the condition that it is part of. */
function isInGroup(operand: Node): boolean {
  const { parent } = operand;
  return (
    isHiddenByParentheses(operand) || (isOfType(parent, "LogicalExpression", "ChainExpression") && isInGroup(parent))
  );
}

/** The comparison around `value`, if it is one of `forms` when read with `value` on the left. */
function comparisonOf(value: Node | undefined, forms: readonly string[]): Node | undefined {
  const operand = value?.parent?.type === "ChainExpression" ? value.parent : value;
  const parent = operand?.parent;
  if (parent?.type !== "BinaryExpression") return undefined;
  const { operator, left, right } = parent;
  const form = left === operand ? `${operator} ${textOf(right)}` : `${mirrored(operator)} ${textOf(left)}`;
  return forms.includes(form) ? parent : undefined;
}
