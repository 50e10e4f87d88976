import { declareLintRule } from "ecotone";
import { jsxElement } from "ecotone/js";
import { lacksText } from "../shared/jsx-attributes.js";

/**
 * Require a `title` on `<iframe>`.
 *
 * It lets someone who uses a screen reader decide whether to enter the frame.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <iframe src="/map" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <iframe src="/map" title="Route to the shop" />;
 * ```
 */
export default declareLintRule({
  name: "useIframeTitle",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/iframe-has-title" }],
  query: jsxElement("iframe"),

  run: ({ node }) => lacksText(node, "title"),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This frame has no title.",
    why: "A screen reader cannot say what is inside it.",
    help: "Describe its content in `title`.",
  }),
});
