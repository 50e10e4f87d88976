import { declareLintRule } from "ecotone";
import { attributeExpression, stringValue } from "ecotone/js";
import { reactProp } from "../shared/react-props.js";

/**
 * Disallow `javascript:` URLs in `href`.
 *
 * They run a string as code, like `eval`. Content security policies block them, and so does React.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <a href="javascript:window.print()">Print</a>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="button" onClick={() => window.print()}>Print</button>;
 * ```
 */
export default declareLintRule({
  name: "noScriptUrl",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "react/jsx-no-script-url" }],
  query: reactProp("href"),

  run({ node }) {
    const url = stringValue(node.type === "Property" ? node.value : attributeExpression(node));
    return url !== undefined && /^\s*javascript:/i.test(url);
  },

  diagnostic: ({ node }) => ({
    at: node.value ?? node,
    message: "This URL is a script.",
    why: "It runs a string as code, which invites cross-site scripting.",
    help: "Use a button with an event handler.",
  }),
});
