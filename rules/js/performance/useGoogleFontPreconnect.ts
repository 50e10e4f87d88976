import { declareLintRule } from "ecotone";
import { attributeText, findAttribute, hasSpread, jsxElement, quoteJsx } from "ecotone/js";
import { appendAttribute } from "../shared/jsx-attributes.js";
import { wordsOf } from "../shared/words.js";

/**
 * Require `rel="preconnect"` on the link to Google's font server.
 *
 * It opens the connection while the stylesheet is still loading, so the fonts arrive sooner.
 *
 * After the fix, the browser connects to that server as the page loads. There is no fix where the link has another
 * `rel`, or may get one from a spread.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <link crossOrigin="" href="https://fonts.gstatic.com/" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <link crossOrigin="" href="https://fonts.gstatic.com/" rel="preconnect" />;
 * ```
 */
export default declareLintRule({
  name: "useGoogleFontPreconnect",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/google-font-preconnect" }],
  query: jsxElement("link"),

  run: ({ node }) =>
    attributeText(findAttribute(node, "href"))?.startsWith("https://fonts.gstatic.com") &&
    !wordsOf(attributeText(findAttribute(node, "rel")) ?? "").includes("preconnect"),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This link to Google's font server does not preconnect.",
    why: "The connection is then opened only once the stylesheet has loaded, which delays the text.",
    help: 'Use `rel="preconnect"`.',
  }),

  action: ({ node, file }) =>
    !findAttribute(node, "rel") &&
    !hasSpread(node) && {
      message: 'Add `rel="preconnect"`.',
      edits: appendAttribute(node, `rel=${quoteJsx(file, "preconnect")}`),
    },
});
