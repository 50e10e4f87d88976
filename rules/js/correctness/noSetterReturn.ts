import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { valueReturns } from "../shared/jumps.js";

/**
 * Disallow returning a value from a setter.
 *
 * An assignment evaluates to its right side whatever the setter returns, so the value is lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const account = {
 *   set email(address) {
 *     return save(address);
 *   },
 * };
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Account {
 *   set email(address) {
 *     if (!address) return;
 *     save(address);
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noSetterReturn",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-setter-return" }],
  query: ast("MethodDefinition", "Property"),

  run: ({ node }) => node.kind === "set" && valueReturns(node.value),

  diagnostic: (_ctx, statement) => ({
    at: statement,
    message: "This setter returns a value.",
    why: "Nothing can ever receive it.",
    help: "Use a bare `return`, or none.",
  }),
});
