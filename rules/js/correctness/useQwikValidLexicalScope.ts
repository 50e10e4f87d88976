import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Require an arrow function in a variable to be wrapped in Qwik's `$()`.
 *
 * Qwik serialises what its lazily loaded handlers capture, and a plain function cannot be serialised. An exported one is
 * exempt, since it is imported rather than captured.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * const close = () => { isOpen.value = false; };
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const close = $(() => { isOpen.value = false; });
 * ```
 */
export default declareLintRule({
  name: "useQwikValidLexicalScope",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["qwik"],
  sources: [{ tool: "eslint", rule: "qwik/valid-lexical-scope" }],
  query: ast("ArrowFunctionExpression"),

  run: ({ node }) =>
    node.parent.type === "VariableDeclarator" &&
    node.parent.parent.parent.type !== "ExportNamedDeclaration" &&
    !isHiddenByParentheses(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This function cannot be serialised.",
    why: "A handler or task that captures it fails when the page resumes.",
    help: "Wrap it in `$()`.",
  }),
});
