import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { isCustomDocument } from "../shared/next.js";
import { projectPathOf } from "../shared/project-path.js";

/**
 * Disallow importing `next/document` in a page.
 *
 * Its components describe the document around all pages. They work only in `pages/_document`, on the server.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic,file=pages/about.jsx
 * import { Head } from "next/document";
 * ```
 *
 * ### Valid
 *
 * ```jsx,file=pages/about.jsx
 * import Head from "next/head";
 * ```
 */
export default declareLintRule({
  name: "noDocumentImportInPage",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-document-import-in-page" }],
  query: ast("ImportDeclaration"),

  run: ({ node, file }) =>
    node.source.value === "next/document" && /(?:^|\/)pages\//.test(projectPathOf(file)) && !isCustomDocument(file),

  diagnostic: ({ node }) => ({
    at: node,
    message: "`next/document` is imported outside `pages/_document`.",
    why: "Its components cannot render inside a page.",
    help: "For a page's head, use `next/head`.",
  }),
});
