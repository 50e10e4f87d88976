import { declareLintRule } from "ecotone";
import { methodCall } from "ecotone/js";
import { noDrizzleUpdateWithoutWhereOptions } from "../../../rule-options/generated.js";
import { unfilteredQuery } from "../shared/drizzle.js";

/**
 * Require a `where` on Drizzle's `update`.
 *
 * Without one, it overwrites every row. The rule checks only the variables that its option names.
 *
 * ```json,options
 * { "options": { "drizzleObjectName": ["store"] } }
 * ```
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,use_options
 * await store.update(orders).set({ isPaid: true });
 * ```
 *
 * ### Valid
 *
 * ```js
 * await store.update(orders).set({ isPaid: true }).where(eq(orders.id, id));
 * ```
 */
export default declareLintRule({
  name: "noDrizzleUpdateWithoutWhere",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["drizzle"],
  sources: [{ tool: "eslint", rule: "drizzle/enforce-update-with-where" }],
  options: noDrizzleUpdateWithoutWhereOptions,
  query: methodCall("update"),

  run: ({ node, options }) => unfilteredQuery(node, options.drizzleObjectName),

  diagnostic: (_ctx, chain) => ({
    at: chain,
    message: "This `update` has no `where`.",
    why: "It changes every row of the table.",
    help: "Add a `where`, or suppress this finding if that is intended.",
  }),
});
