import { declareLintRule } from "ecotone";
import { globalUse, isAssignmentTarget } from "ecotone/js";
import { moveToNumber } from "../shared/number-methods.js";

/**
 * Disallow the global `isFinite`.
 *
 * It converts its argument first, so `null` and an empty string count as finite numbers.
 *
 * The fix is unsafe because `Number.isFinite` is false for numeric strings. There is none where `Number` is shadowed,
 * or the tsconfig's `lib` or `target` is ES5.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * if (isFinite(limit)) cap(limit);
 * ```
 *
 * ### Valid
 *
 * ```js
 * if (Number.isFinite(limit)) cap(limit);
 * ```
 */
export default declareLintRule({
  name: "noGlobalIsFinite",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  query: globalUse("isFinite"),

  run: ({ node }) => !isAssignmentTarget(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "The global `isFinite` coerces its argument.",
    why: "It converts its argument first, so `null` and an empty string count as finite numbers.",
    help: "Use `Number.isFinite`.",
  }),

  action: ({ node, model }) => moveToNumber(node, "isFinite", model),
});
