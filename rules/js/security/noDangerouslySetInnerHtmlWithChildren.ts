import { declareLintRule } from "ecotone";
import { callReceiving, findAttribute, type Node } from "ecotone/js";
import { findPlainProperty, propKey, reactProp } from "../shared/react-props.js";

/**
 * Disallow giving an element both children and `dangerouslySetInnerHTML`.
 *
 * Both say what is inside it, and React throws rather than choose.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <article dangerouslySetInnerHTML={markup}>Loading…</article>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <article dangerouslySetInnerHTML={markup} />;
 * ```
 */
export default declareLintRule({
  name: "noDangerouslySetInnerHtmlWithChildren",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-danger-with-children" }],
  query: reactProp("dangerouslySetInnerHTML"),

  run({ node }): Node | undefined {
    if (node.type === "JSXAttribute") return node.parent.parent.children[0] ?? findAttribute(node.parent, "children");
    return callReceiving(node.parent)?.arguments[2] ?? findPlainProperty(node.parent, "children");
  },

  diagnostic: ({ node }, content) => ({
    at: propKey(node),
    message: "This element has both `dangerouslySetInnerHTML` and children.",
    why: "React accepts only one of them, and throws.",
    help: "Remove one.",
    details: [{ at: content, message: "The children are here." }],
  }),
});
