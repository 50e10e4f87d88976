import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow a semicolon that ends a line inside JSX, directly after a tag.
 *
 * It is usually left over from when the element was a statement, and now it shows on the page.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <Layout>
 *   <Checkout />;
 * </Layout>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Layout>
 *   <Checkout />
 * </Layout>;
 * ```
 */
export default declareLintRule({
  name: "noSuspiciousSemicolonInJsx",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  query: ast("JSXElement", "JSXFragment"),

  run: ({ node, file }) =>
    node.children.find((child) => file.text[child.start] === ";" && /[\r\n]/.test(file.text[child.start + 1] ?? "")),

  diagnostic: (_ctx, { start }) => ({
    at: { start, end: start + 1 },
    message: "This semicolon is text.",
    why: "It will appear on the page.",
    help: 'Remove it, or write `{";"}` if it is meant.',
  }),
});
