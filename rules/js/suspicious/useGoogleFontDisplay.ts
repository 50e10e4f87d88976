import { declareLintRule } from "ecotone";
import { attributeExpression, findAttribute, jsxElement, stringValue } from "ecotone/js";

/**
 * Require a Google Fonts stylesheet to ask for `display=optional` or `display=swap`.
 *
 * With the default, and with `auto`, `block` and `fallback`, text is invisible while the font loads.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Literata" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <link rel="stylesheet" href="https://fonts.googleapis.com/css2?family=Literata&display=swap" />;
 * ```
 */
export default declareLintRule({
  name: "useGoogleFontDisplay",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@next/next/google-font-display" }],
  query: jsxElement("link"),

  run({ node }) {
    const href = attributeExpression(findAttribute(node, "href"));
    const url = stringValue(href);
    if (!url?.startsWith("https://fonts.googleapis.com/css")) return;
    const display = /[?&;]display=([^&]*)/.exec(url)?.[1] ?? "auto";
    return ["auto", "block", "fallback"].includes(display) && href;
  },

  diagnostic: (_ctx, href) => ({
    at: href,
    message: "This font hides its text while it loads.",
    why: "On a slow connection, the page stays blank for longer than it has to.",
    help: "Ask for `display=optional`, or `display=swap` if the font must be shown.",
  }),
});
