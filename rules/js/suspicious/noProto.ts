import { declareLintRule } from "ecotone";
import { memberName } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";

/**
 * Disallow accessing `__proto__`.
 *
 * It is a legacy accessor that some objects lack and some runtimes switch off.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const base = shape.__proto__;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const base = Object.getPrototypeOf(shape);
 * ```
 */
export default declareLintRule({
  name: "noProto",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-proto" }],
  query: mentioning("__proto__", "MemberExpression"),

  run: ({ node }) => memberName(node) === "__proto__",

  diagnostic: ({ node }) => ({
    at: node,
    message: "`__proto__` is deprecated.",
    why: "It is a legacy accessor that some objects lack and some runtimes switch off.",
    help: "Use `Object.getPrototypeOf` or `Object.setPrototypeOf`.",
  }),
});
