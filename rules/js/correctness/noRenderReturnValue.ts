import { declareLintRule } from "ecotone";
import { outermostWrapper, reactDomApiName, selecting } from "ecotone/js";

/**
 * Disallow using the result of `ReactDOM.render`.
 *
 * Rendering may finish later, so the instance that it returns cannot be relied on.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * const editor = ReactDOM.render(<Editor />, container);
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * ReactDOM.render(<Editor ref={keepEditor} />, container);
 * ```
 */
export default declareLintRule({
  name: "noRenderReturnValue",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-render-return-value" }],
  query: selecting((file) =>
    file.text.includes("ReactDOM") || file.text.includes("react-dom") ? file.nodes("CallExpression") : [],
  ),

  run: ({ node }) =>
    outermostWrapper(node).parent?.type !== "ExpressionStatement" && reactDomApiName(node.callee) === "render",

  diagnostic: ({ node }) => ({
    at: node,
    message: "The result of `ReactDOM.render` is used.",
    why: "It is `null` for function components, and whenever rendering is deferred.",
    help: "Get the instance through a `ref` on the root element.",
  }),
});
