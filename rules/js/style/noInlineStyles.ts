import { declareLintRule } from "ecotone";
import { callReceiving, isDomElement, isIdentifier, isStringLiteral, removeListItem } from "ecotone/js";
import { attributeRemoval } from "../shared/jsx-attributes.js";
import { reactProp } from "../shared/react-props.js";

/**
 * Disallow the `style` prop on DOM elements.
 *
 * An inline style cannot be reused, beats every style sheet, and is blocked in server-rendered HTML by a strict Content
 * Security Policy.
 *
 * The fix is unsafe because it removes the style, and so changes how the element looks.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <hr style={{ marginBlock: 24 }} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <hr className="spacious" />;
 * ```
 */
export default declareLintRule({
  name: "noInlineStyles",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@html-eslint/no-inline-styles", inspired: true }],
  query: reactProp("style"),

  run: ({ node }) =>
    node.type === "JSXAttribute"
      ? isDomElement(node.parent)
      : isIdentifier(node.key) && isStringLiteral(callReceiving(node.parent)?.arguments[0]),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This element has an inline style.",
    why: "Unlike a class, it can be neither shared nor overridden by a style sheet.",
    help: "Move it to a class.",
  }),

  action: ({ node }) =>
    node.type === "JSXAttribute" ? attributeRemoval(node) : { message: "Remove `style`.", edits: removeListItem(node) },
});
