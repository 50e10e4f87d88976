import { declareLintRule } from "ecotone";
import { ast, findProperty, isIdentifier, stringValue } from "ecotone/js";

/**
 * Disallow Qwik's `useVisibleTask$`, unless it waits for the browser to be idle.
 *
 * It downloads and runs code as soon as the component is shown, which is the start-up work that Qwik exists to avoid.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * useVisibleTask$(() => drawChart(canvas.value));
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * useOn("qvisible", $(() => drawChart(canvas.value)));
 * ```
 */
export default declareLintRule({
  name: "noQwikUseVisibleTask",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["qwik"],
  sources: [{ tool: "eslint", rule: "qwik/no-use-visible-task" }],
  query: ast("CallExpression"),

  run: ({ node }) =>
    isIdentifier(node.callee, "useVisibleTask$") &&
    stringValue(findProperty(node.arguments[1], "strategy")?.value) !== "document-idle",

  diagnostic: ({ node }) => ({
    at: node.callee,
    message: "`useVisibleTask$` runs code in the browser before anyone interacts.",
    why: "That blocks the main thread while the page is loading.",
    help: 'Use `useTask$` or `useOn`, or pass `{ strategy: "document-idle" }`.',
  }),
});
