import { declareAssist } from "ecotone";
import { ast, keyName, stringValue } from "ecotone/js";
import { compareNatural } from "../../shared/natural-order.js";
import { findReordering, reorder } from "../../shared/reorder.js";
import { runsOf } from "../../shared/runs.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";

/**
 * Sort the members of a TypeScript enum of strings.
 *
 * The order is natural. An enum with any other kind of value is left alone, since its numbers may depend on the order.
 * Sorting changes the order of `Object.values`, so suppress the assist where that matters.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diff
 * enum Delivery { Pickup = "pickup", Courier = "courier" }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * enum Delivery { Courier = "courier", Pickup = "pickup" }
 * ```
 */
export default declareAssist({
  name: "useSortedEnumMembers",
  version: "0.1.0",
  fixKind: "safe",
  query: ast("TSEnumDeclaration"),

  run({ node: { body }, file }) {
    if (!body.members.every(({ initializer }) => stringValue(initializer) !== undefined)) return;
    const orders = runsOf(body.members, ({ computed }) => !computed).flatMap(
      (run) =>
        findReordering(file, run, (left, right) => compareNatural(keyName(left) ?? "", keyName(right) ?? "")) ?? [],
    );
    return orders.length > 0 && { orders };
  },

  diagnostic: ({ node }) => unsortedDiagnostic(node, "enum members"),

  action: ({ file }, { orders }) => ({
    message: "Sort the members.",
    edits: orders.map((order) => reorder(file, order)),
  }),
});
