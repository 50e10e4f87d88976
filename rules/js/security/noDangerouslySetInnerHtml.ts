import { declareLintRule } from "ecotone";
import { propKey, reactProp } from "../shared/react-props.js";

/**
 * Disallow `dangerouslySetInnerHTML`.
 *
 * React escapes everything else that it renders. Markup that is set this way is not, so any part of it that a user
 * controls can run scripts.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <article dangerouslySetInnerHTML={{ __html: review.text }} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <article>{review.text}</article>;
 * ```
 */
export default declareLintRule({
  name: "noDangerouslySetInnerHtml",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-danger" }],
  query: reactProp("dangerouslySetInnerHTML"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: propKey(node),
    message: "This markup is inserted without being escaped.",
    why: "If a user can influence it, that is a cross-site scripting hole.",
    help: "Render the content as children. If it has to be HTML, sanitise it, and suppress this finding.",
  }),
});
