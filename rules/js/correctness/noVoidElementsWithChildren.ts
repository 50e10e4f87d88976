import { declareLintRule, replace } from "ecotone";
import { elementName, removeListItems, stringValue } from "ecotone/js";
import { findProp, reactElement } from "../shared/react-props.js";

/**
 * Disallow children on elements that cannot have any, such as `<input>` and `<hr>`.
 *
 * React throws when one is given children or `dangerouslySetInnerHTML`.
 *
 * The fix is unsafe because the content is lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <input type="submit">Send</input>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <input type="submit" value="Send" />;
 * ```
 */
export default declareLintRule({
  name: "noVoidElementsWithChildren",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "react/void-dom-elements-no-children" }],
  query: reactElement(
    "area",
    "base",
    "br",
    "col",
    "embed",
    "hr",
    "img",
    "input",
    "keygen",
    "link",
    "menuitem",
    "meta",
    "param",
    "source",
    "track",
    "wbr",
  ),

  run({ node }) {
    const props = ["children", "dangerouslySetInnerHTML"].flatMap((name) => findProp(node, name) ?? []);
    const { children } = "call" in node ? node : node.parent;
    return (props.length > 0 || children.length > 0) && { props };
  },

  diagnostic: ({ node }) => ({
    at: "call" in node ? node.call : node.parent,
    message: `\`<${"call" in node ? stringValue(node.element) : elementName(node)}>\` is given content.`,
    why: "It is a void element, which cannot have any.",
  }),

  action({ node }, { props }) {
    const message = "Remove the content.";
    if ("call" in node) return { message, edits: [removeListItems(props), removeListItems(node.children)] };
    const closing = !node.selfClosing && replace({ start: node.end - 1, end: node.parent.end }, " />");
    return { message, edits: [removeListItems(props), closing] };
  },
});
