import { declareLintRule } from "ecotone";
import { attributeName, findAttribute, hasSpreadAfter, isDomElement, jsxAttribute } from "ecotone/js";
import { isProvided } from "../shared/jsx-attributes.js";

const PAIRS = [
  { mouse: "onMouseOver", keyboard: "onFocus" },
  { mouse: "onMouseOut", keyboard: "onBlur" },
];

/**
 * Require `onFocus` beside `onMouseOver`, and `onBlur` beside `onMouseOut`.
 *
 * What appears only under the pointer never appears for someone who uses a keyboard.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <abbr onMouseOver={showHint}>VAT</abbr>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <abbr onMouseOver={showHint} onFocus={showHint}>VAT</abbr>;
 * ```
 */
export default declareLintRule({
  name: "useKeyWithMouseEvents",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/mouse-events-have-key-events" }],
  query: jsxAttribute("onMouseOver", "onMouseOut"),

  run({ node }) {
    const element = node.parent;
    if (!isDomElement(element)) return;
    const broken = PAIRS.find(({ mouse, keyboard }) => {
      const handler = findAttribute(element, mouse);
      return handler && !hasSpreadAfter(handler) && !isProvided(findAttribute(element, keyboard));
    });
    return broken?.mouse === attributeName(node) && broken;
  },

  diagnostic: ({ node }, { mouse, keyboard }) => ({
    at: node.parent,
    message: `This element handles \`${mouse}\`, but not \`${keyboard}\`.`,
    why: "People who use a keyboard miss what the pointer triggers.",
    help: `Do the same in \`${keyboard}\`.`,
  }),
});
