import { declareLintRule, replace, textOf } from "ecotone";
import {
  asMethodCall,
  isGlobalNamed,
  isNumberLiteral,
  memberName,
  methodCall,
  type Node,
  type NumericLiteral,
} from "ecotone/js";

/**
 * Disallow a clamp whose bounds are the wrong way round.
 *
 * `Math.min` takes the upper bound and `Math.max` the lower. Swapped, they give the same result for every input.
 *
 * The fix is unsafe because it changes that result.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const volume = Math.min(1, Math.max(11, level));
 * ```
 *
 * ### Valid
 *
 * ```js
 * const volume = Math.min(11, Math.max(1, level));
 * ```
 */
export default declareLintRule({
  name: "noConstantMathMinMaxClamp",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  query: methodCall("min", "max"),

  run({ node }) {
    const outer = boundOf(node);
    if (!outer) return;
    const inner = boundOf(outer.operand);
    if (!inner || outer.method === inner.method) return;
    const [upper, lower] = outer.method === "min" ? [outer.bound, inner.bound] : [inner.bound, outer.bound];
    return upper.value < lower.value && { upper, lower };
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This clamp always gives the same number.",
    why: "Its upper bound is below its lower bound.",
  }),

  action: (_ctx, { upper, lower }) => ({
    message: "Swap the bounds.",
    edits: [replace(upper, textOf(lower)), replace(lower, textOf(upper))],
  }),
});

function boundOf(node: Node): { method: string | undefined; bound: NumericLiteral; operand: Node } | undefined {
  const call = asMethodCall(node, "min", "max");
  if (call?.arguments.length !== 2) return undefined;
  const bound = call.arguments.find((each) => isNumberLiteral(each));
  const operand = call.arguments.find((each) => !isNumberLiteral(each));
  if (!bound || !operand || !isGlobalNamed(call.callee.object, "Math")) return undefined;
  return { method: memberName(call.callee), bound, operand };
}
