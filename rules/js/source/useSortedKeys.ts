import { declareAssist, span } from "ecotone";
import { ast, isFunction, isOfType, type JsFile, keyName, type Node, type NodeOf } from "ecotone/js";
import { useSortedKeysOptions } from "../../../rule-options/generated.js";
import { compareKeys, spansLines } from "../../shared/key-order.js";
import { findOutermostUnsorted } from "../../shared/outermost.js";
import { findReordering, reorder, swapsNamesakes } from "../../shared/reorder.js";
import { runsOf } from "../../shared/runs.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { dependsOnOrder } from "../shared/evaluation-order.js";
import { upsetsInference } from "../shared/inference-order.js";

type Entry = NodeOf<"ObjectExpression">["properties"][number];

/**
 * Sort the properties of object literals by name.
 *
 * The default order is natural: `A`, `a`, `B`, `b`, and `line9` before `line10`. Spreads and computed keys stay where
 * they are and divide the object. With `groupByNesting`, so do shorthand properties.
 * Sorting changes the order of `Object.keys`, so suppress the assist where that matters.
 *
 * The fix is unsafe where it swaps values that may affect each other: two calls of unknown functions, a call and a read
 * of what it can reach, or an `await`, a `yield`, an assignment or a getter with effects and any other read. In
 * TypeScript it is also unsafe where a callback in an argument would move ahead of one whose result may type its
 * parameters. There is no fix where two properties of one name would change places.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diff
 * listen({ port: 8080, host: "localhost" });
 * ```
 *
 * ### Valid
 *
 * ```js
 * listen({ port: 8080, ...defaults, host: "localhost" });
 * ```
 */
export default declareAssist({
  name: "useSortedKeys",
  version: "0.1.0",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "sort-keys" }],
  options: useSortedKeysOptions,
  query: ast("Program"),

  run({ file, options }) {
    const compare = compareKeys<Entry>(
      options,
      nameOf,
      (entry) => entry.type === "Property" && isNested(file, entry.value),
    );
    // When it groups by nesting, Biome compares a shorthand property with nothing.
    const isSortable = (entry: Entry): boolean =>
      keyName(entry) !== undefined && !(options.groupByNesting && entry.type === "Property" && entry.shorthand);
    return findOutermostUnsorted(file.nodes("ObjectExpression"), ({ properties }) =>
      runsOf(properties, isSortable).map((run) => findReordering(file, run, compare)),
    );
  },

  diagnostic: (_ctx, { node }) =>
    unsortedDiagnostic(span(node.properties[0] ?? node, node.properties.at(-1) ?? node), "properties"),

  action: ({ file }, { node, orders }) =>
    !orders.some((order) => swapsNamesakes(order, nameOf)) && {
      message: "Sort the properties by name.",
      edits: orders.map((order) => reorder(file, order)),
      unsafe: orders.some(
        (order) =>
          dependsOnOrder(file, order) ||
          (file.dialect.isTypeScript && isInArgument(node) && upsetsInference(order.sorted.map(valueIn))),
      ),
    },
});

function isInArgument({ parent }: Node): boolean {
  if (isOfType(parent, "Property", "ObjectExpression", "ArrayExpression", "ArrowFunctionExpression"))
    return isInArgument(parent);
  return isOfType(parent, "CallExpression", "NewExpression", "JSXExpressionContainer");
}

function valueIn(entry: Entry): Node {
  return entry.type === "Property" ? entry.value : entry;
}

function nameOf(entry: Entry): string {
  return keyName(entry) ?? "";
}

function isNested(file: JsFile, value: Node): boolean {
  if (isFunction(value) || value.type === "ClassExpression") return true;
  return (value.type === "ObjectExpression" || value.type === "ArrayExpression") && spansLines(file, value);
}
