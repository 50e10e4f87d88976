import { declareLintRule } from "ecotone";
import { mentioning } from "../shared/mentioning.js";
import { isStringExpression } from "../shared/written-strings.js";

/**
 * Disallow template placeholders in ordinary strings.
 *
 * Only backticks fill placeholders in; between quotes they stay as they are written.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const path = "/orders/${id}";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const path = `/orders/${id}`;
 * ```
 */
export default declareLintRule({
  name: "noTemplateCurlyInString",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-template-curly-in-string" }],
  query: mentioning("${", "Literal"),

  run({ node }) {
    // In `$${`, as Compose and Terraform write it, one dollar escapes the other.
    const start = [...(node.raw ?? "").matchAll(/\$[${]/g)].find(([text]) => text === "${")?.index ?? -1;
    const end = start < 0 ? 0 : (node.raw?.indexOf("}", start) ?? -1) + 1;
    return end > 0 && isStringExpression(node) && { start: node.start + start, end: node.start + end };
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This placeholder is in an ordinary string.",
    why: "Only backticks fill placeholders in; between quotes they stay as they are written.",
    help: "Use backticks if it is meant to be filled in.",
  }),
});
