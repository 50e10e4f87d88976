import { declareLintRule, textOf } from "ecotone";
import { ast } from "ecotone/json";
import { findRepeats } from "../../shared/repeats.js";

/**
 * Disallow a key that occurs twice in a JSON object.
 *
 * Most parsers keep the last value without a warning, some keep the first, and some fail.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic
 * { "port": 80, "host": "localhost", "port": 8080 }
 * ```
 *
 * ### Valid
 *
 * ```json
 * { "host": "localhost", "port": 8080 }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateObjectKeys",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "json/no-duplicate-keys" }],
  query: ast("Object"),

  run: ({ node }) => findRepeats(node.members, ({ key }) => key.name),

  diagnostic: (_ctx, { first, later }) => ({
    at: first.key,
    message: `The key \`${textOf(first.key)}\` is repeated.`,
    why: "Only one of its values is kept, and parsers differ on which.",
    details: later.map(({ key }) => ({ at: key, message: "It appears again here." })),
    help: "Remove or rename the repeats.",
  }),
});
