import { declareLintRule } from "ecotone";
import { ast } from "ecotone/json";

/**
 * Require a JSON file to hold an object or an array.
 *
 * Older parsers accept nothing else, and a lone value leaves no room for a second one.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic
 * "2.4.0"
 * ```
 *
 * ### Valid
 *
 * ```json
 * { "version": "2.4.0" }
 * ```
 */
export default declareLintRule({
  name: "noTopLevelLiterals",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "json/top-level-interop" }],
  query: ast("Document"),

  run: ({ node: { value } }) => value?.type !== "Object" && value?.type !== "Array" && value,

  diagnostic: (_ctx, value) => ({
    at: value,
    message: "The top-level value is neither an object nor an array.",
    why: "Parsers that follow the first JSON standard reject the file.",
    help: "Wrap the value in an object or an array.",
  }),
});
