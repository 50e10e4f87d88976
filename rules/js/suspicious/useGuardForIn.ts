import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";

/**
 * Require the body of a `for…in` to be guarded by an `if`.
 *
 * The loop also visits inherited properties, which are seldom wanted. The body may be one `if`, or start with an `if`
 * that only continues.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (const sku in prices) show(sku);
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (const sku in prices) if (Object.hasOwn(prices, sku)) show(sku);
 * ```
 */
export default declareLintRule({
  name: "useGuardForIn",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "guard-for-in" }],
  query: ast("ForInStatement"),

  run({ node: { body } }) {
    const [first, second] = statementsOf(body);
    if (!first || body.type === "EmptyStatement") return;
    if (first.type !== "IfStatement") return true;
    const guarded = statementsOf(first.consequent);
    return second !== undefined && (guarded.length !== 1 || guarded[0]?.type !== "ContinueStatement");
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `for…in` does not filter its keys.",
    why: "It visits inherited properties as well as the object's own.",
    help: "Wrap the body in `if (Object.hasOwn(object, key))`.",
  }),
});

function statementsOf(body: Node): readonly Node[] {
  return body.type === "BlockStatement" ? body.body : [body];
}
