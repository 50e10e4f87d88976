import { declareLintRule } from "ecotone";
import { globalUse, isAssignmentTarget } from "ecotone/js";
import { moveToNumber } from "../shared/number-methods.js";

/**
 * Disallow the global `isNaN`.
 *
 * It converts its argument first, so it is true for many values that are not `NaN`.
 *
 * The fix is unsafe because `Number.isNaN` is false for whatever is not a number. There is none where `Number` is
 * shadowed, or the tsconfig's `lib` or `target` is ES5.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (isNaN(total)) reset();
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (Number.isNaN(total)) reset();
 * ```
 */
export default declareLintRule({
  name: "noGlobalIsNan",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  query: globalUse("isNaN"),

  run: ({ node }) => !isAssignmentTarget(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "The global `isNaN` coerces its argument.",
    why: "It converts its argument first, so it is true for many values that are not `NaN`.",
    help: "Use `Number.isNaN`.",
  }),

  action: ({ node, model }) => moveToNumber(node, "isNaN", model),
});
