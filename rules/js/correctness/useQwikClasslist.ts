import { declareLintRule } from "ecotone";
import { attributeExpression, isIdentifier, jsxAttribute } from "ecotone/js";

/**
 * Prefer Qwik's own `class` arrays and objects to the `classnames` helper.
 *
 * Qwik can then update the attribute alone, without running the component again.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <li class={classnames("step", { done: isDone })} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <li class={["step", { done: isDone }]} />;
 * ```
 */
export default declareLintRule({
  name: "useQwikClasslist",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["qwik"],
  sources: [{ tool: "eslint", rule: "qwik/prefer-classlist" }],
  query: jsxAttribute("class", "className"),

  run({ node }) {
    const value = attributeExpression(node);
    return value?.type === "CallExpression" && isIdentifier(value.callee, "classnames");
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "These classes are joined by `classnames`.",
    why: "`class` takes arrays and objects itself, and Qwik can only track changes when it gets them directly.",
    help: "Pass the arguments as an array.",
  }),
});
