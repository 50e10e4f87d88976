import { declareLintRule } from "ecotone";
import { memberName, semantic } from "ecotone/js";

/**
 * Disallow reading the current time from the global `Date`.
 *
 * Code that is given a `Clock` can be tested at any date, such as a coupon's last second.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isOver = Date.now() > sale.endsAt;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isOver = clock.now() > sale.endsAt;
 * const end = new Date(sale.endsAt);
 * ```
 */
export default declareLintRule({
  name: "noAmbientClock",
  version: "next",
  recommended: true,
  severity: "warn",
  query: semantic("MemberExpression", "NewExpression"),

  run({ node, model }) {
    const date = node.type === "NewExpression" ? node.callee : node.object;
    if (date.type !== "Identifier" || date.name !== "Date" || !model.isGlobal(date)) return;
    return node.type === "NewExpression" ? node.arguments.length === 0 : memberName(node) === "now";
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This reads the machine's clock.",
    why: "A test cannot choose what it returns.",
    help: "Take a `Clock` as a parameter, and call `clock.now()`.",
  }),
});
