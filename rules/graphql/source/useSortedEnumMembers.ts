import { declareAssist } from "ecotone";
import { ast } from "ecotone/graphql";
import { reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { findNameReordering } from "../shared/sorting.js";

/**
 * Sort the values of a GraphQL enum.
 *
 * The order is natural: `A`, `a`, `B`, `b`, and `ZONE_9` before `ZONE_10`. Comments and descriptions move with their value.
 * Introspection, and code that is generated from the schema, list the values in the new order.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diff
 * enum Delivery { PICKUP COURIER }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * enum Delivery { COURIER PICKUP }
 * ```
 */
export default declareAssist({
  name: "useSortedEnumMembers",
  version: "0.1.0",
  fixKind: "safe",
  query: ast("EnumTypeDefinition", "EnumTypeExtension"),

  run: ({ node, file }) => findNameReordering(file, node.values, ({ name }) => name),

  diagnostic: ({ node }) => unsortedDiagnostic(node, "enum values"),

  action: ({ file }, order) => ({ message: "Sort the values.", edits: reorder(file, order) }),
});
