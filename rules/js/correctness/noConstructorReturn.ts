import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { valueReturns } from "../shared/jumps.js";

/**
 * Disallow returning a value from a constructor.
 *
 * An object takes the place of the new instance, and anything else is ignored. A caller expects neither.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Session {
 *   constructor(id) {
 *     return cache.get(id);
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Session {
 *   constructor(id) {
 *     if (!id) return;
 *     this.load = () => {
 *       return cache.get(id);
 *     };
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noConstructorReturn",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-constructor-return" }],
  query: ast("MethodDefinition"),

  run: ({ node }) => node.kind === "constructor" && valueReturns(node.value),

  diagnostic: (_ctx, statement) => ({
    at: statement,
    message: "This constructor returns a value.",
    why: "`new` then either gives that in place of the instance, or ignores it.",
    help: "Return nothing, or move the choice to a function of its own.",
  }),
});
