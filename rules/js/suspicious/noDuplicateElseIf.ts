import { declareLintRule } from "ecotone";
import { ast, fingerprint, type Node } from "ecotone/js";

/**
 * Disallow an `else if` whose condition the earlier ones already cover.
 *
 * Whenever it holds an earlier branch is taken, so its own can never run.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (isPaid) ship(); else if (isPaid && isGift) wrap();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (isPaid && isGift) wrap(); else if (isPaid) ship();
 * ```
 */
export default declareLintRule({
  name: "noDuplicateElseIf",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-dupe-else-if" }],
  query: ast("IfStatement"),

  run({ node }) {
    if (
      node.alternate?.type !== "IfStatement" ||
      (node.parent.type === "IfStatement" && node.parent.alternate === node)
    )
      return;
    const ruledOut: string[][] = [];
    const covered: Node[] = [];
    const isRuledOut = (terms: string[]): boolean =>
      ruledOut.some((earlier) => earlier.every((term) => terms.includes(term)));
    for (let branch: Node | null = node; branch?.type === "IfStatement"; branch = branch.alternate) {
      const ways = waysToHold(branch.test);
      const parts = operandsOf(branch.test, "&&");
      if (ways.every(isRuledOut) || (parts.length > 1 && parts.some((part) => waysToHold(part).every(isRuledOut))))
        covered.push(branch.test);
      ruledOut.push(...ways);
    }
    return covered;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "Earlier conditions in the chain already cover this one.",
    why: "Whenever it holds an earlier branch is taken, so its own can never run.",
    help: "Correct the condition, or test it before the more general ones.",
  }),
});

/** The alternatives of a condition, each as the terms that must all be true. */
function waysToHold(condition: Node): string[][] {
  return operandsOf(condition, "||").map((way) => operandsOf(way, "&&").map(termOf));
}

/** The order of logical operands does not matter to their truth. */
function termOf(node: Node): string {
  if (node.type !== "LogicalExpression" || node.operator === "??") return fingerprint(node);
  return `(${operandsOf(node, node.operator).map(termOf).sort().join(node.operator)})`;
}

function operandsOf(node: Node, operator: string): Node[] {
  if (node.type !== "LogicalExpression" || node.operator !== operator) return [node];
  return [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)];
}
