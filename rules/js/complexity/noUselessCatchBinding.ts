import { declareLintRule, removeWithSpace } from "ecotone";
import { type Binding, boundNames, semantic } from "ecotone/js";
import { parameterListOf } from "../shared/function-like.js";
import { isUsed } from "../shared/usage.js";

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
  fixesLast: true,
  sources: [{ tool: "eslint", rule: "unicorn/prefer-optional-catch-binding" }],
  query: semantic("CatchClause"),

  run({ node: { param }, file, model }) {
    const isRead = (binding: Binding | undefined): boolean =>
      binding?.declarations.some((declaration) => isUsed(binding, declaration)) ?? false;
    if (!param || boundNames(param).some((name) => isRead(model.bindingOf(name)))) return;
    return parameterListOf(file, [param]);
  },

  diagnostic: (_ctx, parameter) => ({
    at: parameter,
    message: "The caught error is never used.",
    why: "A reader looks for the place that handles it.",
    help: "Remove the parameter, along with any assignments to it.",
  }),

  action({ node: { param }, file, model }, parameter) {
    // An assignment that stayed behind would write to an outer variable.
    if (boundNames(param).some((name) => model.bindingOf(name)?.references.length)) return;
    return {
      message: "Remove the parameter.",
      edits: removeWithSpace(file, parameter),
      removesComments: file.commentsIn(parameter),
    };
  },
});
