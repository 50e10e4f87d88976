import { declareLintRule } from "ecotone";
import { attributeText, jsxAttribute } from "ecotone/js";
import { isCustomDocument, isNextScript } from "../shared/next.js";
import { projectPathOf } from "../shared/project-path.js";

/**
 * Disallow the `beforeInteractive` strategy of Next.js's `Script` outside `pages/_document`.
 *
 * Such a script has to be in the first HTML of every page, and only the custom document can put it there. Files in the
 * `app` directory are not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic,file=pages/checkout.jsx
 * import Script from "next/script";
 * <Script src="/consent.js" strategy="beforeInteractive" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx,file=pages/_document.jsx
 * import Script from "next/script";
 * <Script src="/consent.js" strategy="beforeInteractive" />;
 * ```
 */
export default declareLintRule({
  name: "noBeforeInteractiveScriptOutsideDocument",
  version: "0.1.0",
  severity: "error",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-before-interactive-script-outside-document" }],
  query: jsxAttribute("strategy"),

  run: ({ node, file }) =>
    attributeText(node) === "beforeInteractive" &&
    isNextScript(node.parent) &&
    !isCustomDocument(file) &&
    !/(?:^|\/)app\//.test(projectPathOf(file)),

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: "This `beforeInteractive` script is outside `pages/_document`.",
    why: "Next.js can load a script before hydration only from the document.",
    help: "Move it to `pages/_document`, or choose another strategy.",
  }),
});
