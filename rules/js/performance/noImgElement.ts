import { declareLintRule } from "ecotone";
import { elementName, jsxElement } from "ecotone/js";

/**
 * Prefer Next.js's `Image` to `<img>`.
 *
 * `Image` serves each screen a file of the right size and format, and loads it only when it is needed. An `<img>` in a
 * `<picture>` is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <img src="/harbour.jpg" alt="The harbour" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Image src="/harbour.jpg" alt="The harbour" width={640} height={360} />;
 * ```
 */
export default declareLintRule({
  name: "noImgElement",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["next"],
  sources: [{ tool: "eslint", rule: "@next/next/no-img-element" }],
  query: jsxElement("img"),

  run({ node }) {
    const { parent } = node.parent;
    return (
      node.attributes.length > 0 && !(parent.type === "JSXElement" && elementName(parent.openingElement) === "picture")
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `<img>` bypasses the image optimisation of Next.js.",
    why: "Every visitor downloads the full file, which slows the page down.",
    help: "Use `Image` from `next/image`.",
  }),
});
