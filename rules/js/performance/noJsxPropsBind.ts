import { declareLintRule } from "ecotone";
import {
  ancestors,
  asMethodCall,
  attributeExpression,
  attributeName,
  type Binding,
  isFunction,
  semantic,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow making a function for a JSX prop during a render.
 *
 * An arrow, a function expression or the result of `bind` is a new value each time, so a memoized child renders again
 * although nothing has changed. A name counts too, when it holds a function that is written inside a function
 * declaration other than the default export.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <Chart onZoom={(range) => setRange(range)} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * function Report() {
 *   const zoom = useCallback((range) => setRange(range), []);
 *   return <Chart onZoom={zoom} />;
 * }
 * ```
 */
export default declareLintRule({
  name: "noJsxPropsBind",
  version: "0.1.0",
  severity: "warn",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/jsx-no-bind", inspired: true }],
  query: semantic("JSXAttribute"),

  run({ node, model }) {
    const value = attributeExpression(node);
    if (!value || isHiddenByParentheses(value)) return;
    if (value.type === "Identifier") return isLocalFunction(model.bindingOf(value)) && value;
    return (isFunction(value) || asMethodCall(value, "bind")) && value;
  },

  diagnostic: ({ node }, value) => ({
    at: value,
    message: `\`${attributeName(node)}\` gets a new function on every render.`,
    why: "The child sees a changed prop, which defeats its memoization.",
    help: "Wrap the function in `useCallback`, or move it out of the component.",
  }),
});

function isLocalFunction(binding: Binding | undefined): boolean {
  if (!binding || binding.kind === "parameter") return false;
  const { node, identifier } = binding;
  const isVariable = node.type === "VariableDeclarator" && node.id === identifier && isFunction(node.init);
  if (!isVariable && node.type !== "FunctionDeclaration") return false;
  // Biome looks no further than these, and its users' suppressions follow from that.
  return [...ancestors(node)].some(
    ({ type, parent }) => type === "FunctionDeclaration" && parent.type !== "ExportDefaultDeclaration",
  );
}
