import { declareLintRule } from "ecotone";
import { type Binding, closest, type Node, selecting, stringValue } from "ecotone/js";
import { useComponentExportOnlyModulesOptions } from "../../../../rule-options/generated.js";
import { componentDefinitions } from "../../shared/component-definitions.js";
import { exportedValues } from "./exported-values.js";

/**
 * Require a module that defines components to export them, and nothing else.
 *
 * Fast Refresh can swap a module in place, with its state intact, only if every export is a component. Anything else
 * makes the importers run again, or the page reload. Components are told by their names, and only `.jsx` and `.tsx`
 * files are checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * export const formatPrice = (cents) => (cents / 100).toFixed(2);
 * export const Price = ({ cents }) => <b>{formatPrice(cents)}</b>;
 * ```
 *
 * ```jsx,expect_diagnostic
 * const Price = ({ cents }) => <b>{cents / 100}</b>;
 * export const columns = [<Price key="price" cents={0} />];
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * import { formatPrice } from "./format-price";
 * export const Price = ({ cents }) => <b>{formatPrice(cents)}</b>;
 * ```
 */
export default declareLintRule({
  name: "useComponentExportOnlyModules",
  version: "0.1.0",
  severity: "warn",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react-refresh/only-export-components", inspired: true }],
  options: useComponentExportOnlyModulesOptions,
  query: selecting((file) => (/\.[jt]sx$/.test(file.path) ? file.nodes("Program") : [])),

  run({ node, file, model, options }) {
    const exports = node.body.flatMap((statement) => exportedValues(statement, model));
    if (exports.some(({ isComponent }) => isComponent)) {
      return exports
        .filter(({ isComponent, name }) => !isComponent && !options.allowExportNames.includes(name))
        .filter(({ value }) => !(options.allowConstantExport && isConstant(value)))
        .map(({ at }) => ({ at, isExport: true }));
    }
    return file.get(componentDefinitions).flatMap(({ name, holder }) => {
      const statement = holder.type === "VariableDeclarator" ? holder.parent : holder;
      if (!name || statement.parent !== node || isHandedOver(model.bindingOf(name))) return [];
      return { at: name, isExport: false };
    });
  },

  diagnostic: (_ctx, { at, isExport }) => ({
    at,
    message: isExport
      ? "This is exported beside a component, but is not one."
      : "This component is in a module that exports none.",
    why: "Fast Refresh keeps state only for a module whose exports are all components.",
    help: isExport ? "Move it to another file." : "Move it to a file of its own, and export it there.",
  }),
});

function isConstant(value: Node | undefined): boolean {
  const operand = value?.type === "UnaryExpression" ? value.argument : value;
  return operand?.type === "Literal" || stringValue(operand) !== undefined;
}

/** Whether an export holds it as a property, as a route does. Routers refresh those themselves. */
function isHandedOver(component: Binding | undefined): boolean {
  return (component?.references ?? []).some(
    ({ identifier }) =>
      identifier.parent.type === "Property" &&
      closest(identifier, "ExportNamedDeclaration", "ExportDefaultDeclaration"),
  );
}
