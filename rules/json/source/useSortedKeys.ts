import { declareAssist } from "ecotone";
import { ast, type Member } from "ecotone/json";
import { useSortedKeysOptions } from "../../../rule-options/generated.js";
import { compareKeys, spansLines } from "../../shared/key-order.js";
import { findOutermostUnsorted } from "../../shared/outermost.js";
import { findReordering, reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";

/**
 * Sort the members of JSON objects by key.
 *
 * The default order is natural: `A`, `a`, `B`, `b`, and `line9` before `line10`. Comments move with their member.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diff
 * { "port": 8080, "host": "localhost" }
 * ```
 *
 * ### Valid
 *
 * ```json
 * { "host": "localhost", "port": 8080 }
 * ```
 */
export default declareAssist({
  name: "useSortedKeys",
  version: "0.1.0",
  fixKind: "safe",
  options: useSortedKeysOptions,
  query: ast("Document"),

  run({ file, options }) {
    const isNested = ({ value }: Member): boolean => spansLines(file, value);
    const compare = compareKeys(options, ({ key }) => key.name, isNested);
    return findOutermostUnsorted(file.nodes("Object"), ({ members }) => [findReordering(file, members, compare)]);
  },

  diagnostic: (_ctx, { node }) => unsortedDiagnostic(node, "keys"),

  action: ({ file }, { orders }) => ({
    message: "Sort the members by key.",
    edits: orders.map((order) => reorder(file, order)),
  }),
});
