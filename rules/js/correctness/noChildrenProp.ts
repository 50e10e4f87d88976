import { declareLintRule } from "ecotone";
import { propKey, reactProp } from "../shared/react-props.js";

/**
 * Disallow passing `children` as a prop.
 *
 * Children belong between the tags, or after the props of `createElement`. Written there they are easier to see, and
 * cannot be silently overridden.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <Card children={<Summary />} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Card><Summary /></Card>;
 * ```
 */
export default declareLintRule({
  name: "noChildrenProp",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-children-prop" }],
  query: reactProp("children"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: propKey(node),
    message: "`children` is passed as a prop.",
    why: "Real children would override it without a warning.",
    help: node.type === "Property" ? "Pass them as further arguments." : "Write them between the tags.",
  }),
});
