import { declareLintRule, removeWithSpace } from "ecotone";
import { boundNames, semantic } from "ecotone/js";
import { parameterListOf } from "../shared/function-like.js";

/**
 * Disallow a `catch` parameter that is never used.
 *
 * `catch {` shows at once that the error is ignored on purpose.
 *
 * The fix is unsafe because it needs ES2019, and removes any comments and default values within the parentheses.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * try { load(); } catch (error) { reset(); }
 * ```
 *
 * ### Valid
 *
 * ```js
 * try { load(); } catch { reset(); }
 * ```
 */
export default declareLintRule({
  name: "noUselessCatchBinding",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-optional-catch-binding" }],
  query: semantic("CatchClause"),

  run({ node: { param }, file, model }) {
    if (!param || boundNames(param).some((name) => model.bindingOf(name)?.references.length)) return;
    return parameterListOf(file, [param]);
  },

  diagnostic: (_ctx, parameter) => ({
    at: parameter,
    message: "The caught error is never used.",
    why: "A reader looks for the place that handles it.",
  }),

  action: ({ file }, parameter) => ({
    message: "Remove the parameter.",
    edits: removeWithSpace(file, parameter),
    removesComments: file.commentsIn(parameter),
  }),
});
