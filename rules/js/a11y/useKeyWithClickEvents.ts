import { declareLintRule } from "ecotone";
import { explicitRole, findAttribute, isHiddenFromScreenReader, jsxAttribute } from "ecotone/js";
import { isNonInteractive, isPlaceholderLink } from "../shared/interactivity.js";

const KEY_HANDLERS = ["onKeyDown", "onKeyUp", "onKeyPress"];

/**
 * Require a key handler beside `onClick` on an element that is not a control.
 *
 * Only native controls turn a key press into a click, so anything else is out of reach without a mouse.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <li onClick={choose}>Oslo</li>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <li onClick={choose} onKeyDown={chooseOnEnter}>Oslo</li>;
 * ```
 */
export default declareLintRule({
  name: "useKeyWithClickEvents",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/click-events-have-key-events" }],
  query: jsxAttribute("onClick"),

  run({ node: { parent: element } }) {
    if (!isNonInteractive(element) && !isPlaceholderLink(element)) return;
    if (isHiddenFromScreenReader(element) || KEY_HANDLERS.some((name) => findAttribute(element, name))) return;
    const role = explicitRole(element)?.name;
    return role !== "none" && role !== "presentation";
  },

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: "This element handles clicks, but no keys.",
    why: "People who do not use a mouse cannot trigger it.",
    help: "Use a `button`, or handle `onKeyDown` or `onKeyUp` too.",
  }),
});
