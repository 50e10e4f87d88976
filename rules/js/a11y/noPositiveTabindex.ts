import { declareLintRule, replace } from "ecotone";
import { attributeExpression, closest, isStringLiteral, quote } from "ecotone/js";
import { zeroTabIndex } from "../shared/interactivity.js";
import { reactProp } from "../shared/react-props.js";

/**
 * Disallow a `tabIndex` above zero.
 *
 * It puts the element ahead of everything else on the page, so the focus no longer follows the reading order.
 *
 * The fix is unsafe because it changes the tab order.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <input name="city" tabIndex={3} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <input name="city" tabIndex={0} />;
 * ```
 */
export default declareLintRule({
  name: "noPositiveTabindex",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "jsx-a11y/tabindex-no-positive" }],
  query: reactProp("tabIndex"),

  run({ node, file }) {
    const value = node.type === "Property" ? node.value : attributeExpression(node);
    if (!value) return;
    const text = isStringLiteral(value) ? value.value : file.slice(value);
    return /^\s*\+?0*[1-9]\d*\s*$/.test(text) && node.value;
  },

  diagnostic: ({ node }, value) => ({
    at: value,
    suppressAt: closest(node, "JSXOpeningElement", "CallExpression"),
    message: "This `tabIndex` is positive.",
    why: "The focus jumps here first, whatever the element's place on the page.",
  }),

  action({ node, file }, value) {
    const zeroProperty = file.dialect.isTypeScript ? "0" : quote(file, "0");
    return {
      message: "Use 0, which follows the order of the page.",
      edits: replace(value, node.type === "Property" ? zeroProperty : zeroTabIndex(file)),
    };
  },
});
