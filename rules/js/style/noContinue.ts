import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow `continue`.
 *
 * A jump in the middle of a loop's body hides the conditions under which the rest runs.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (const job of jobs) { if (job.done) continue; start(job); }
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (const job of jobs) { if (!job.done) start(job); }
 * ```
 */
export default declareLintRule({
  name: "noContinue",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-continue" }],
  query: ast("ContinueStatement"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `continue` skips the rest of the loop's body.",
    why: "The conditions under which the rest runs are harder to see.",
    help: "Put the rest inside an `if`.",
  }),
});
