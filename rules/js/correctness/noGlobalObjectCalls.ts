import { declareLintRule } from "ecotone";
import { globalName, globalUse } from "ecotone/js";
import { invocationOf } from "../shared/global-calls.js";

/**
 * Disallow calling `Atomics`, `Intl`, `JSON`, `Math` or `Reflect`.
 *
 * They are plain objects that hold functions, so a call or `new` throws.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const settings = JSON(text);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const settings = JSON.parse(text);
 * ```
 */
export default declareLintRule({
  name: "noGlobalObjectCalls",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-obj-calls" }],
  query: globalUse("Atomics", "Intl", "JSON", "Math", "Reflect"),

  run: ({ node }) => invocationOf(node) !== undefined,

  diagnostic: ({ node }) => ({
    at: node.type === "Identifier" ? node : node.property,
    message: `\`${globalName(node)}\` is not a function.`,
    why: "Calling it throws a `TypeError`.",
    help: "Call one of its members.",
  }),
});
