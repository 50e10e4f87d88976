import { declareLintRule } from "ecotone";
import { jsxElement } from "ecotone/js";
import { projectPathOf } from "../shared/project-path.js";

/**
 * Prefer Next.js's `Head` to `<head>` outside the `app` directory.
 *
 * Only `Head` is merged with what other components add, and updated when the user navigates.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <head><meta name="robots" content="noindex" /></head>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Head><meta name="robots" content="noindex" /></Head>;
 * ```
 */
export default declareLintRule({
  name: "noHeadElement",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-head-element" }],
  query: jsxElement("head"),

  run: ({ node, file }) => !node.selfClosing && !/(?:^|\/)app\//.test(projectPathOf(file)),

  diagnostic: ({ node }) => ({
    at: node,
    message: "Next.js does not manage a plain `<head>`.",
    why: "Its content is neither merged with the page's head nor updated on navigation.",
    help: "Use `Head` from `next/head`.",
  }),
});
