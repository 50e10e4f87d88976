import { declareLintRule } from "ecotone";
import { elementName, isAttributeOn, isDomElement, jsxAttribute } from "ecotone/js";
import { attributeRemoval } from "../shared/jsx-attributes.js";

/**
 * Allow `scope` only on `<th>`.
 *
 * It tells which cells a header describes, and has no meaning on any other element.
 *
 * The fix is unsafe because the element may have been meant to be a `<th>`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <td scope="row">Total</td>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <th scope="row">Total</th>;
 * ```
 */
export default declareLintRule({
  name: "noHeaderScope",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/scope" }],
  query: jsxAttribute("scope"),

  run: ({ node }) => isDomElement(node.parent) && elementName(node.parent) !== "th" && isAttributeOn(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`scope\` has no effect on \`<${elementName(node.parent)}>\`.`,
    why: "Only a table header, `<th>`, can describe a row or a column.",
  }),

  action: ({ node }) => attributeRemoval(node),
});
