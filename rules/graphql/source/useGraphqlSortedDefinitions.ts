import { declareAssist, span } from "ecotone";
import { ast, type NodeOf } from "ecotone/graphql";
import { compareNatural } from "../../shared/natural-order.js";
import { findReordering, reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";

type Definition = NodeOf<"Document">["definitions"][number];

/**
 * Sort the definitions of a file by name.
 *
 * The order is natural, and definitions without a name come last. Comments move with their definition,
 * except for a heading that a blank line sets apart at the top, and `#import` lines.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diff
 * scalar Weight
 * scalar Money
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * scalar Money
 * scalar Weight
 * ```
 */
export default declareAssist({
  name: "useGraphqlSortedDefinitions",
  version: "0.1.0",
  fixKind: "safe",
  query: ast("Document"),

  run: ({ node, file }) => findReordering(file, node.definitions, compareDefinitions),

  diagnostic: ({ node }, { items }) => unsortedDiagnostic(span(items[0] ?? node, items.at(-1) ?? node), "definitions"),

  action({ file }, order) {
    // A shorthand query would become the body of a definition that has none.
    const merges = order.sorted.some(
      (each, index) => file.text[each.start] === "{" && file.text[(order.sorted[index - 1] ?? each).end - 1] !== "}",
    );
    return !merges && { message: "Sort the definitions.", edits: reorder(file, order) };
  },
});

function compareDefinitions(left: Definition, right: Definition): number {
  const [leftName, rightName] = [left, right].map((each) => ("name" in each ? each.name?.value : undefined));
  return leftName && rightName ? compareNatural(leftName, rightName) : Number(!leftName) - Number(!rightName);
}
