import { declareLintRule } from "ecotone";
import { findAttribute, jsxElement } from "ecotone/js";

/**
 * Require `width` and `height` on `<img>`.
 *
 * With them the browser reserves the space, and the page does not jump when the image arrives.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <img src="/harbour.avif" alt="The harbour" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <img src="/harbour.avif" alt="The harbour" width={640} height={360} />;
 * ```
 */
export default declareLintRule({
  name: "useImageSize",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["qwik"],
  sources: [{ tool: "eslint", rule: "qwik/jsx-img" }],
  query: jsxElement("img"),

  run({ node }) {
    const missing = ["width", "height"].filter((name) => !findAttribute(node, name));
    return missing.length > 0 && missing.join("` and `");
  },

  diagnostic: ({ node }, missing) => ({
    at: node,
    message: `This image lacks \`${missing}\`.`,
    why: "The content around it moves when it loads.",
    help: "State both dimensions.",
  }),
});
