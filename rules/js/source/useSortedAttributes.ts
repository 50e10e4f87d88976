import { declareAssist } from "ecotone";
import { ast, attributeExpression, attributeName, closest, isDomElement, type Node, type NodeOf } from "ecotone/js";
import { useSortedAttributesOptions } from "../../../rule-options/generated.js";
import { compareLexicographic, compareNatural } from "../../shared/natural-order.js";
import { findOutermostUnsorted } from "../../shared/outermost.js";
import { findReordering, reorder } from "../../shared/reorder.js";
import { runsOf } from "../../shared/runs.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { dependsOnOrder } from "../shared/evaluation-order.js";
import { upsetsInference } from "../shared/inference-order.js";

type Attribute = NodeOf<"JSXAttribute">;

/**
 * Sort JSX attributes by name.
 *
 * The default order is natural: `A`, `a`, `B`, `b`, and `line9` before `line10`. No attribute moves across a spread, which may override it.
 *
 * The fix is unsafe where it swaps values that may affect each other: two calls of unknown functions, a call and a read
 * of what it can reach, or an `await`, a `yield` or an assignment and any other read. In TypeScript it is also unsafe
 * where a component's callback would move ahead of one whose result may type its parameters.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diff
 * <Slider step={5} max={100} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Slider step={5} {...props} max={100} min={0} />;
 * ```
 */
export default declareAssist({
  name: "useSortedAttributes",
  version: "0.1.0",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "react/jsx-sort-props" }],
  options: useSortedAttributesOptions,
  query: ast("Program"),

  run({ file, options: { sortFirst, sortOrder } }) {
    const compareNames = sortOrder === "natural" ? compareNatural : compareLexicographic;
    const rankOf = (attribute: Attribute): number => {
      const index = sortFirst.indexOf(attributeName(attribute));
      return index === -1 ? sortFirst.length : index;
    };
    const compare = (left: Attribute, right: Attribute): number =>
      rankOf(left) - rankOf(right) || compareNames(localName(left), localName(right));
    return findOutermostUnsorted(file.nodes("JSXOpeningElement"), ({ attributes }) =>
      runsOf(attributes, (attribute) => attribute.type === "JSXAttribute").map((run) =>
        findReordering(file, run, compare),
      ),
    ).flatMap(({ node, orders }) => orders.map((order) => ({ node, order })));
  },

  diagnostic: (_ctx, { node }) => unsortedDiagnostic(node, "attributes"),

  action: ({ file }, { node, order }) => ({
    message: "Sort the attributes.",
    edits: reorder(file, order),
    unsafe:
      dependsOnOrder(file, order) ||
      (file.dialect.isTypeScript &&
        !isDomElement(node) &&
        upsetsInference(order.sorted.map(attributeExpression), isResultUsed)),
  }),
});

function localName({ name }: Attribute): string {
  return name.type === "JSXNamespacedName" ? name.name.name : name.name;
}

/** A component rarely uses what an event handler returns. */
function isResultUsed(callback: Node): boolean {
  const attribute = closest(callback, "JSXAttribute");
  return !attribute || !/^on[A-Z]/.test(attributeName(attribute));
}
