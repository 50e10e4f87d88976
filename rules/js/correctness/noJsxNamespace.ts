import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow namespaced tags such as `<svg:rect>`.
 *
 * JSX can parse them, but React cannot render them.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <svg:rect width={4} height={4} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <rect width={4} height={4} />;
 * ```
 */
export default declareLintRule({
  name: "noJsxNamespace",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-namespace" }],
  query: ast("JSXNamespacedName"),

  run: ({ node }) => node.parent.type === "JSXOpeningElement",

  diagnostic: ({ node, file }) => ({
    at: node,
    message: `The tag \`${file.slice(node)}\` has a namespace.`,
    why: "React does not support XML namespaces in tags.",
    help: "Leave the prefix out.",
  }),
});
