import { declareLintRule } from "ecotone";
import { ast, keywordOf } from "ecotone/css";
import { fontFamiliesOf } from "../shared/fonts.js";

const WIDE_KEYWORD = /^(?:inherit|initial|unset|revert|revert-layer)$/;
const SYSTEM_FONT = /^(?:caption|icon|menu|message-box|small-caption|status-bar)$/;

/**
 * Require a generic family in every font list.
 *
 * When none of the named fonts is installed, a generic family such as `sans-serif` tells the browser what kind to use instead.
 * A list that ends in `var()` or another function is assumed to have one.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .invoice { font-family: "Source Serif", Georgia; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .invoice { font-family: "Source Serif", Georgia, serif; }
 * ```
 */
export default declareLintRule({
  name: "useGenericFontNames",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "font-family-no-missing-generic-family-keyword" }],
  query: ast("Declaration"),

  run({ node }) {
    const families = fontFamiliesOf(node);
    const last = node.value.at(-1);
    if (families.length === 0 || families.some(({ isGeneric }) => isGeneric) || last?.type === "Function") return;
    const keyword = node.value.length === 1 ? keywordOf(last) : "";
    if (WIDE_KEYWORD.test(keyword) || (node.name === "font" && SYSTEM_FONT.test(keyword))) return;
    const owner = node.parent.parent;
    return node.parent.type === "Block" && !(owner.type === "AtRule" && owner.name.startsWith("font-")) && last;
  },

  diagnostic: (_ctx, last) => ({
    at: last,
    message: "This font list has no generic family.",
    why: "If none of its fonts is available, the browser falls back on its default, which may look nothing like them.",
    help: "End the list with `serif`, `sans-serif`, `monospace` or another generic family.",
  }),
});
