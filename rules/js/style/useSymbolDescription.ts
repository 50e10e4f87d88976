import { declareLintRule } from "ecotone";
import { callOf, globalUse, stringValue } from "ecotone/js";

/**
 * Require a description for every symbol.
 *
 * Without one, all symbols look alike in a log or a debugger.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const missing = Symbol();
 * ```
 *
 * ### Valid
 *
 * ```js
 * const missing = Symbol("missing");
 * ```
 */
export default declareLintRule({
  name: "useSymbolDescription",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "symbol-description" }],
  query: globalUse("Symbol"),

  run({ node }) {
    const call = callOf(node);
    const description = call?.arguments[0];
    return (!description || stringValue(description) === "") && call;
  },

  diagnostic: ({ node }, call) => ({
    at: { start: node.end, end: call.end },
    message: "This symbol has no description.",
    why: "It cannot be told from others in a log or a debugger.",
    help: "Pass a description.",
  }),
});
