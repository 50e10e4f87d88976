import { declareLintRule } from "ecotone";
import { ast } from "ecotone/json";

/**
 * Disallow keys that are empty or only whitespace.
 *
 * They are invisible in logs and error messages, and usually come from a missing value in whatever wrote the file.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic
 * { "": "Untitled" }
 * ```
 *
 * ### Valid
 *
 * ```json
 * { "title": "Untitled" }
 * ```
 */
export default declareLintRule({
  name: "noEmptyObjectKeys",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "json/no-empty-keys" }],
  query: ast("Key"),

  run: ({ node }) => node.name.trim() === "",

  diagnostic: ({ node }) => ({
    at: node,
    message: node.name ? "This key is only whitespace." : "This key is empty.",
    why: "It cannot be seen in a log or an error message, and is rarely intended.",
    help: "Give it a name, or remove the member.",
  }),
});
