import { declareLintRule, span, textOf } from "ecotone";
import { ast, closest, type Node } from "ecotone/css";

const ALWAYS_ZERO = /^[+-]?0+(?:n(?:[+-]0+)?)?$/i;

/**
 * Disallow an `An+B` formula that only gives zero.
 *
 * Children are counted from 1, so such a selector matches nothing.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * tr:nth-child(0) { font-weight: bold; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * tr:nth-child(1) { font-weight: bold; }
 * ```
 */
export default declareLintRule({
  name: "noUnmatchableAnbSelector",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "selector-anb-no-unmatchable" }],
  query: ast("PseudoClassSelector"),

  run({ node }) {
    const [first] = node.arguments;
    if (!first || !node.name.startsWith("nth-") || !ALWAYS_ZERO.test(node.arguments.map(textOf).join(""))) return;
    return !isNegated(node) && span(first, node.arguments.at(-1) ?? first);
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This formula selects no element.",
    why: "It only gives 0, and the first position is 1.",
    help: "Count from 1, or remove the selector.",
  }),
});

function isNegated(node: Node): boolean {
  const outer = closest(node, "PseudoClassSelector");
  return outer !== undefined && (outer.name === "not") !== isNegated(outer);
}
