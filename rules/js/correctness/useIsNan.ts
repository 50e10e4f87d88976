import { declareLintRule, textOf } from "ecotone";
import { expression, globalName, globalUse, isGlobalNamed, isOfType, type Node, replaceExpression } from "ecotone/js";
import { isComparison } from "../shared/equality-operators.js";
import { accessOf } from "../shared/global-calls.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use `Number.isNaN` to test for `NaN`.
 *
 * `NaN` is neither equal to, less than nor greater than anything, itself included. A comparison with it is constant,
 * and a `case` never matches it.
 *
 * The fix is unsafe because it changes that constant result.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isInvalid = amount === NaN;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isInvalid = Number.isNaN(amount);
 * ```
 */
export default declareLintRule({
  name: "useIsNan",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "use-isnan" }],
  query: globalUse("NaN", "Number"),

  run({ node }) {
    const nan = nanAt(node);
    if (!nan) return;
    const { parent } = nan;
    if (isOfType(parent, "SwitchStatement", "SwitchCase")) return { at: nan, operand: undefined };
    if (!isComparison(parent) || (parent.right === nan && isNan(parent.left))) return;
    return { at: parent, operand: parent.left === nan ? parent.right : parent.left };
  },

  diagnostic: (_ctx, { at }) => ({
    at,
    message: "This compares a value with `NaN`.",
    why: "`NaN` matches nothing, not even itself, so the result is always the same.",
    help: "Use `Number.isNaN()`.",
  }),

  action({ node, file, model }, { at, operand }) {
    if (!operand || at.type !== "BinaryExpression" || model.lookup("Number", at)) return;
    // `Number.NaN` keeps its spelling up to the last name.
    const holder = node.type === "MemberExpression" ? `${textOf(node.object)}.` : "";
    const dot = node.parent.type === "MemberExpression" && node.parent.optional ? "?." : ".";
    const text = expression`${at.operator.startsWith("!") ? "!" : ""}${holder}Number${dot}isNaN(${operand})`;
    return { message: "Use `Number.isNaN()`.", edits: keepingComments(file, replaceExpression(at, text), operand) };
  },
});

function nanAt(use: Node): Node | undefined {
  const nan = globalName(use) === "NaN" ? use : accessOf(use, "NaN");
  return nan?.parent?.type === "ChainExpression" ? nan.parent : nan;
}

function isNan(node: Node): boolean {
  return isGlobalNamed(node, "NaN") || isGlobalNamed(node, "Number.NaN");
}
