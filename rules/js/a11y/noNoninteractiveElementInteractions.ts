import { declareLintRule } from "ecotone";
import {
  ast,
  attributeName,
  attributeValue,
  elementName,
  explicitRole,
  findAttribute,
  isHiddenFromScreenReader,
  type JSXOpeningElement,
} from "ecotone/js";
import { isNonInteractive } from "../shared/interactivity.js";
import { isProvided, namedAttributes } from "../shared/jsx-attributes.js";

const HANDLER =
  /^on(?:Blur|Focus|Load|Error|Key(?:Down|Press|Up)|(?:Dbl|Double)?Click|ContextMenu|Drag(?:End|Enter|Exit|Leave|Over|Start)?|Drop|Mouse(?:Down|Enter|Leave|Move|Out|Over|Up))$/i;

/**
 * Disallow mouse, key, focus and load handlers on an element that is content or a container.
 *
 * Assistive technology presents a heading, a list or an image as something to read. Its users are not told that it
 * reacts, and a keyboard cannot reach it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <li onClick={select}>Lisbon</li>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <li><button type="button" onClick={select}>Lisbon</button></li>;
 * ```
 *
 * ```jsx
 * <li role="option" onClick={select}>Lisbon</li>;
 * ```
 */
export default declareLintRule({
  name: "noNoninteractiveElementInteractions",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "jsx-a11y/no-noninteractive-element-interactions" }],
  query: ast("JSXOpeningElement"),

  run({ node }) {
    const handler = namedAttributes(node).find((each) => HANDLER.test(attributeName(each)) && isProvided(each));
    // A dialog has to handle keys, and clicks on its backdrop.
    if (!handler || elementName(node) === "dialog" || !isNonInteractive(node)) return;
    const role = explicitRole(node);
    if (role?.isInteractive || role?.name === "presentation" || role?.name === "none") return;
    return !isHiddenFromScreenReader(node) && !isEditable(node) && handler;
  },

  diagnostic: ({ node }, handler) => ({
    at: node,
    message: `This \`<${elementName(node)}>\` is not a control, but handles \`${attributeName(handler)}\`.`,
    why: "Users of a screen reader or a keyboard cannot find out that it reacts.",
    help: "Move the handler to a control such as `button`, or give the element an interactive `role`.",
  }),
});

function isEditable(element: JSXOpeningElement): boolean {
  return String(attributeValue(findAttribute(element, "contentEditable"))?.value) === "true";
}
