import { declareLintRule } from "ecotone";
import { ancestors } from "ecotone/js";
import { componentDefinition, definitionOf } from "../shared/component-definitions.js";

/**
 * Disallow defining a component inside another.
 *
 * Each render of the outer component makes a new inner one. React takes it for a different type, so it unmounts the
 * old one, and its state and focus are lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * function Basket({ items }) {
 *   const Total = () => <strong>{sum(items)}</strong>;
 *   return <Total />;
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const Total = ({ items }) => <strong>{sum(items)}</strong>;
 * function Basket({ items }) {
 *   return <Total items={items} />;
 * }
 * ```
 */
export default declareLintRule({
  name: "noNestedComponentDefinitions",
  version: "0.1.0",
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "@eslint-react/no-nested-component-definitions" }],
  query: componentDefinition(),

  run({ node }) {
    for (const ancestor of ancestors(node.value)) {
      const outer = definitionOf(ancestor);
      if (outer) return outer;
    }
    return undefined;
  },

  diagnostic: ({ node }, outer) => ({
    at: node.name ?? node.holder,
    message: `This component is defined inside ${outer.name ? `\`${outer.name.name}\`` : "another"}.`,
    why: "Every render makes a new one, which starts with fresh state.",
    help: "Move it to the top of the module, and pass what it needs as props.",
  }),
});
