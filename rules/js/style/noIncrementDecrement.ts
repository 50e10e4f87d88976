import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";
import { noIncrementDecrementOptions } from "../../../rule-options/generated.js";

/**
 * Disallow `++` and `--`.
 *
 * A line break beside one of them decides which operand it changes.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * stock--;
 * ```
 *
 * ### Valid
 *
 * ```js
 * stock -= 1;
 * ```
 */
export default declareLintRule({
  name: "noIncrementDecrement",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-plusplus" }],
  options: noIncrementDecrementOptions,
  query: ast("UpdateExpression"),

  run({ node, options }) {
    if (!options.allowForLoopAfterthoughts) return true;
    let clause: Node = node;
    while (clause.parent?.type === "SequenceExpression") clause = clause.parent;
    return clause.parent?.type !== "ForStatement" || clause.parent.update !== clause;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `This uses \`${node.operator}\`.`,
    why: "A line break beside it can change which operand it applies to.",
    help: `Use \`${node.operator[0]}= 1\`.`,
  }),
});
