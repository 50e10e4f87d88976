import { declareAssist } from "ecotone";
import { ast, type NodeOf } from "ecotone/graphql";
import { compareLexicographic } from "../../shared/natural-order.js";
import { findReordering, reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { withBrackets } from "../shared/sorting.js";

/**
 * Sort the fields of types, interfaces and inputs.
 *
 * Underscores come first, then digits, then letters. Case only breaks ties, with lower case first.
 * Introspection, and code that is generated from the schema, list the fields in the new order.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diff
 * type Order { total: Int, buyer: ID }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * type Order { buyer: ID, total: Int }
 * ```
 */
export default declareAssist({
  name: "useSortedTypeFields",
  version: "0.1.0",
  fixKind: "safe",
  query: ast(
    "ObjectTypeDefinition",
    "ObjectTypeExtension",
    "InterfaceTypeDefinition",
    "InterfaceTypeExtension",
    "InputObjectTypeDefinition",
    "InputObjectTypeExtension",
  ),

  run: ({ node, file }) =>
    findReordering<NodeOf<"FieldDefinition" | "InputValueDefinition">>(file, node.fields, (left, right) =>
      compareNames(left.name.value, right.name.value),
    ),

  diagnostic: ({ file }, { items }) => unsortedDiagnostic(withBrackets(file, items, "{}"), "fields"),

  action: ({ file }, order) => ({ message: "Sort the fields.", edits: reorder(file, order) }),
});

function compareNames(left: string, right: string): number {
  const fold = (name: string): string => name.toLowerCase().replaceAll("_", " ");
  return compareLexicographic(fold(left), fold(right)) || compareLexicographic(right, left);
}
