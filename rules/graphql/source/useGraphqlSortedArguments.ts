import { declareAssist } from "ecotone";
import { ast, type NodeOf } from "ecotone/graphql";
import { reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { findNameReordering, withBrackets } from "../shared/sorting.js";

/**
 * Sort the arguments of fields and directives, where they are defined and where they are passed.
 *
 * The order is natural: `A`, `a`, `B`, `b`, and `line9` before `line10`. Comments move with their argument.
 * Code that is generated from the schema takes the arguments in the new order.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diff
 * { orders(paid: true, limit: 5) { total } }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * { orders(limit: 5, paid: true) { total } }
 * ```
 */
export default declareAssist({
  name: "useGraphqlSortedArguments",
  version: "0.1.0",
  fixKind: "safe",
  query: ast("Field", "Directive", "FieldDefinition", "DirectiveDefinition"),

  run: ({ node, file }) =>
    findNameReordering<NodeOf<"Argument" | "InputValueDefinition">>(file, node.arguments, ({ name }) => name),

  diagnostic: ({ file }, { items }) => unsortedDiagnostic(withBrackets(file, items, "()"), "arguments"),

  action: ({ file }, order) => ({ message: "Sort the arguments.", edits: reorder(file, order) }),
});
