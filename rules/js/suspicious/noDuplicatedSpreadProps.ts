import { declareLintRule } from "ecotone";
import { ast, isIdentifier } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow spreading the same variable twice on one element.
 *
 * The second spread repeats the first, and overrides the attributes between the two that were meant to win.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <Field {...rest} size="large" {...rest} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Field {...rest} size="large" />;
 * ```
 */
export default declareLintRule({
  name: "noDuplicatedSpreadProps",
  version: "0.1.0",
  severity: "warn",
  domains: ["react", "solid"],
  sources: [{ tool: "eslint", rule: "react/jsx-props-no-spread-multi" }],
  query: ast("JSXOpeningElement"),

  run({ node }) {
    let seen: Set<string> | undefined;
    for (const attribute of node.attributes) {
      if (attribute.type !== "JSXSpreadAttribute" || !isIdentifier(attribute.argument)) continue;
      if (isHiddenByParentheses(attribute.argument)) continue;
      seen ??= new Set();
      if (seen.has(attribute.argument.name)) return attribute.argument;
      seen.add(attribute.argument.name);
    }
    return undefined;
  },

  diagnostic: ({ node }, { name }) => ({
    at: node,
    message: `\`${name}\` is spread more than once on this element.`,
    why: "The last spread overrides whatever stands between them.",
    help: "Keep only one.",
  }),
});
