import { declareLintRule } from "ecotone";
import { globalUse } from "ecotone/js";

/**
 * Disallow the global `eval`.
 *
 * It runs text as code with all the rights of the program, so whoever can influence the text controls the program.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const settings = eval(text);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const settings = JSON.parse(text);
 * ```
 */
export default declareLintRule({
  name: "noGlobalEval",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-eval" }],
  query: globalUse("eval"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This uses `eval`.",
    why: "It runs any text as code, which opens the way to injection.",
    help: "Parse the data, or call the function that is wanted directly.",
  }),
});
