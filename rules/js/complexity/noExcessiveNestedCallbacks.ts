import { declareLintRule } from "ecotone";
import { ast, callReceiving, isFunction, type Node } from "ecotone/js";
import { noExcessiveNestedCallbacksOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Limit how deeply callbacks are nested.
 *
 * With each level it gets harder to see what runs when, and where an error goes. Only the first level beyond the limit
 * is reported.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": {"max": 1} }
 * ```
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,use_options
 * connect((db) => db.query((rows) => show(rows)));
 * ```
 *
 * ### Valid
 *
 * ```js,use_options
 * connect((db) => db.query(show));
 * ```
 */
export default declareLintRule({
  name: "noExcessiveNestedCallbacks",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "max-nested-callbacks" }],
  options: noExcessiveNestedCallbacksOptions,
  query: ast("FunctionExpression", "ArrowFunctionExpression"),

  run({ node, options }) {
    if (!isCallback(node)) return;
    let depth = 0;
    for (let each: Node | null = node.parent; each && depth <= options.max; each = each.parent)
      if (isCallback(each)) depth++;
    return depth === options.max;
  },

  diagnostic: ({ node, options }) => ({
    at: node,
    message: `Callbacks are nested more than ${options.max} deep here.`,
    why: "It is hard to see what runs when.",
    help: "Give some of them a name, or use `await`.",
  }),
});

function isCallback(node: Node): boolean {
  return isFunction(node) && callReceiving(node) !== undefined && !isHiddenByParentheses(node);
}
