import { declareLintRule } from "ecotone";
import { findAttribute, hasSpread, jsxElement } from "ecotone/js";
import { isProvided } from "../shared/jsx-attributes.js";

/**
 * Require a `sandbox` on every `<iframe>`.
 *
 * Without one, the embedded page may run scripts, submit forms, open windows and navigate the page around it. An
 * element with a spread is not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <iframe title="Preview" src={url} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <iframe title="Preview" src={url} sandbox="allow-forms" />;
 * ```
 */
export default declareLintRule({
  name: "useIframeSandbox",
  version: "0.1.0",
  severity: "error",
  sources: [{ tool: "eslint", rule: "react/iframe-missing-sandbox", inspired: true }],
  query: jsxElement("iframe"),

  run({ node }) {
    const sandbox = findAttribute(node, "sandbox");
    // A bare `sandbox` is `true`, which React leaves out of the DOM.
    return !(sandbox?.value && isProvided(sandbox)) && !hasSpread(node);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `<iframe>` has no `sandbox` value.",
    why: "The page inside it can do whatever the browser allows any page.",
    help: 'Add `sandbox=""`, and list in it only what the page needs.',
  }),
});
