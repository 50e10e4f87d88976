import { declareLintRule } from "ecotone";
import { ancestors, callReceiving, dottedName, elementName, isStringLiteral, type Node } from "ecotone/js";
import { useUniqueElementIdsOptions } from "../../../rule-options/generated.js";
import { reactProp } from "../shared/react-props.js";

/**
 * Disallow a fixed `id` on an element.
 *
 * A component that is rendered twice puts the same `id` on the page twice, and labels and ARIA references then point at
 * the wrong element. Inside `<svg>`, where parts refer to each other by `id`, fixed ones are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <input id="postcode" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * function Postcode() {
 *   return <input id={useId()} />;
 * }
 * ```
 */
export default declareLintRule({
  name: "useUniqueElementIds",
  version: "0.1.0",
  severity: "error",
  domains: ["react"],
  options: useUniqueElementIdsOptions,
  query: reactProp("id"),

  run({ node, options }) {
    const isAttribute = node.type === "JSXAttribute";
    if (isAttribute ? !isStringLiteral(node.value) : node.value.type !== "Literal") return;
    const element = isAttribute ? node.parent : callReceiving(node.parent);
    const tag = element?.type === "CallExpression" ? element.arguments[0] : element?.name;
    const name = tag && dottedName(tag)?.split(".").at(-1);
    if (name !== undefined && options.excludedComponents.includes(name)) return;
    return element && !isSvg(element) && element;
  },

  diagnostic: (_ctx, element) => ({
    at: element,
    message: "This element has a fixed `id`.",
    why: "It is no longer unique once the component is rendered twice.",
    help: "Get the `id` from `useId()`.",
  }),
});

function isSvg(element: Node): boolean {
  for (const ancestor of ancestors(element)) {
    if (ancestor.type !== "JSXElement") continue;
    const name = elementName(ancestor.openingElement);
    if (name === "svg") return true;
    if (name === "foreignObject" && ancestor.openingElement !== element) return false;
  }
  return false;
}
