import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { isCustomDocument } from "../shared/next.js";

/**
 * Disallow importing `next/head` in `pages/_document`.
 *
 * That `Head` is for pages. The document needs the one from `next/document`, which also renders the styles and scripts
 * of Next.js.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic,file=pages/_document.jsx
 * import PageHead from "next/head";
 * ```
 *
 * ### Valid
 *
 * ```jsx,file=pages/_document.jsx
 * import { Head, Html } from "next/document";
 * ```
 */
export default declareLintRule({
  name: "noHeadImportInDocument",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-head-import-in-document" }],
  query: ast("ImportDeclaration"),

  run: ({ node, file }) => node.source.value === "next/head" && isCustomDocument(file),

  diagnostic: ({ node }) => ({
    at: node,
    message: "`next/head` is imported in the custom document.",
    why: "Its `Head` only works inside a page.",
    help: "Import `Head` from `next/document`.",
  }),
});
