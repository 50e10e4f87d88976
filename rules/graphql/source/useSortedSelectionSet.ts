import { declareAssist } from "ecotone";
import { ast, type NodeOf } from "ecotone/graphql";
import { compareNatural } from "../../shared/natural-order.js";
import { findOutermostUnsorted } from "../../shared/outermost.js";
import { findReordering, reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";

type Selection = NodeOf<"Field" | "FragmentSpread" | "InlineFragment">;

/**
 * Sort selections: fields, then fragment spreads, then inline fragments.
 *
 * Each group is in natural order, and a field with an alias counts under that alias.
 *
 * The fix is unsafe because the order decides that of the response, and the fields of a mutation run one after another.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diff
 * { order { ...Dates total buyer } }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * { order { buyer total ...Dates } }
 * ```
 */
export default declareAssist({
  name: "useSortedSelectionSet",
  version: "0.1.0",
  fixKind: "unsafe",
  query: ast("Document"),

  run: ({ file }) =>
    findOutermostUnsorted(file.nodes("SelectionSet"), ({ selections }) => [
      findReordering(file, selections, compareSelections),
    ]),

  diagnostic: (_ctx, { node }) => unsortedDiagnostic(node, "selections"),

  action: ({ file }, { orders }) => ({
    message: "Sort the selections.",
    edits: orders.map((order) => reorder(file, order)),
  }),
});

function compareSelections(left: Selection, right: Selection): number {
  return groupOf(left) - groupOf(right) || compareNatural(nameOf(left), nameOf(right));
}

function groupOf(selection: Selection): number {
  if (selection.type === "InlineFragment") return selection.typeCondition ? 2 : 3;
  return selection.type === "Field" ? 0 : 1;
}

function nameOf(selection: Selection): string {
  if (selection.type === "InlineFragment") return selection.typeCondition?.name.value ?? "";
  return ((selection.type === "Field" && selection.alias) || selection.name).value;
}
