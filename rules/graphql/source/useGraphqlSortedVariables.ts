import { declareAssist } from "ecotone";
import { ast } from "ecotone/graphql";
import { reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { findNameReordering, withBrackets } from "../shared/sorting.js";

/**
 * Sort the variables of an operation.
 *
 * The order is natural: `A`, `a`, `B`, `b`, and `line9` before `line10`. Comments move with their variable.
 * Code that is generated from the operation takes the variables in the new order.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diff
 * query Orders($paid: Boolean, $limit: Int) { orders(limit: $limit, paid: $paid) }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * query Orders($limit: Int, $paid: Boolean) { orders(limit: $limit, paid: $paid) }
 * ```
 */
export default declareAssist({
  name: "useGraphqlSortedVariables",
  version: "0.1.0",
  fixKind: "safe",
  query: ast("OperationDefinition"),

  run: ({ node, file }) => findNameReordering(file, node.variableDefinitions, ({ variable }) => variable.name),

  diagnostic: ({ file }, { items }) => unsortedDiagnostic(withBrackets(file, items, "()"), "variables"),

  action: ({ file }, order) => ({ message: "Sort the variables.", edits: reorder(file, order) }),
});
