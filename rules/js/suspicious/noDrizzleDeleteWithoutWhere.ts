import { declareLintRule } from "ecotone";
import { methodCall } from "ecotone/js";
import { noDrizzleDeleteWithoutWhereOptions } from "../../../rule-options/generated.js";
import { unfilteredQuery } from "../shared/drizzle.js";

/**
 * Require a `where` on Drizzle's `delete`.
 *
 * Without one, it empties the table. The rule checks only the variables that its option names.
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
 * await store.delete(sessions).returning();
 * ```
 *
 * ### Valid
 *
 * ```js
 * await store.delete(sessions).where(lt(sessions.expiry, now));
 * ```
 */
export default declareLintRule({
  name: "noDrizzleDeleteWithoutWhere",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["drizzle"],
  sources: [{ tool: "eslint", rule: "drizzle/enforce-delete-with-where" }],
  options: noDrizzleDeleteWithoutWhereOptions,
  query: methodCall("delete"),

  run: ({ node, options }) => unfilteredQuery(node, options.drizzleObjectName),

  diagnostic: (_ctx, chain) => ({
    at: chain,
    message: "This `delete` has no `where`.",
    why: "It removes every row of the table.",
    help: "Add a `where`, or suppress this finding if that is intended.",
  }),
});
