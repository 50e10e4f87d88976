import { declareLintRule, replace } from "ecotone";
import { ast, elementName, isDomElement } from "ecotone/js";
import { useSelfClosingElementsOptions } from "../../../rule-options/generated.js";

/**
 * Require an element without children to close itself.
 *
 * Any element may do so in JSX, and the reader sees at once that it is empty.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <Spinner size="small"></Spinner>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Spinner size="small" />;
 * ```
 */
export default declareLintRule({
  name: "useSelfClosingElements",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@stylistic/jsx-self-closing-comp" }],
  options: useSelfClosingElementsOptions,
  query: ast("JSXClosingElement"),

  run: ({ node: { parent }, options }) =>
    parent.children.length === 0 && !(options.ignoreHtmlElements && isDomElement(parent.openingElement)),

  diagnostic: ({ node: { parent } }) => ({
    at: parent,
    message: `This \`<${elementName(parent.openingElement)}>\` is empty, but has a closing tag.`,
    why: "The tag suggests children that are not there.",
    help: "Close it with `/>`.",
  }),

  action({ node, file }) {
    const start = node.parent.openingElement.end - 1;
    const isSpaced = /\s/.test(file.text.charAt(start - 1));
    return { message: "Close it with `/>`.", edits: replace({ start, end: node.end }, isSpaced ? "/>" : " />") };
  },
});
