import { declareLintRule, replace } from "ecotone";
import { attributeName, findAttribute, jsxAttribute } from "ecotone/js";

/**
 * Disallow React's `className` and `htmlFor` in frameworks that use HTML's names.
 *
 * Solid and Qwik expect `class` and `for`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <label className="caption">Town</label>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <label class="caption" for="town">Town</label>;
 * ```
 */
export default declareLintRule({
  name: "noReactSpecificProps",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  domains: ["solid", "qwik"],
  sources: [{ tool: "eslint", rule: "solid/no-react-specific-props" }],
  query: jsxAttribute("className", "htmlFor"),

  run: ({ node }) => (attributeName(node) === "className" ? "class" : "for"),

  diagnostic: ({ node }, name) => ({
    at: node.name,
    message: `\`${attributeName(node)}\` is React's name for \`${name}\`.`,
    why: "This framework uses the names of HTML.",
    help: `Use \`${name}\`.`,
  }),

  action: ({ node }, name) =>
    !findAttribute(node.parent, name) && { message: `Rename it to \`${name}\`.`, edits: replace(node.name, name) },
});
