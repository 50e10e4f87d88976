import { declareAssist } from "ecotone";
import { ast, type JsonFile, type Member, type ObjectValue } from "ecotone/json";
import { useSortedKeysOptions } from "../../../rule-options/generated.js";
import { compareKeys, spansLines } from "../../shared/key-order.js";
import { findOutermostUnsorted } from "../../shared/outermost.js";
import { findReordering, type Reordering, reorder, swapsNamesakes } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";
import { manifestOf } from "../shared/known-files.js";
import { MANIFEST } from "../shared/manifest-conventions.js";
import { breaksLayout } from "../shared/manifest-layout.js";
import { hasMeaningfulOrder, keysTo } from "../shared/meaningful-order.js";

/**
 * Sort the members of JSON objects by key.
 *
 * The default order is natural: `A`, `a`, `B`, `b`, and `line9` before `line10`. Comments move with their member.
 *
 * Sorting changes the order in which a program lists the keys. Objects whose order is known to decide something are
 * left alone: the conditions in a package.json's `exports` and `imports`, its `typesVersions`, scripts that run in
 * their listed order, `paths` and `resolutions` whose patterns overlap, and Jest's `moduleNameMapper` and `transform`.
 * So is an object in a package.json that has the order of `useSortedPackageJson`, so that the two assists can be on
 * together.
 *
 * There is no fix where two members of one name would change places.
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
    return findOutermostUnsorted(file.nodes("Object"), (object) => {
      const order = findReordering(file, object.members, compare);
      return order && !hasMeaningfulOrder(file, object) && !losesCustomaryOrder(file, object, order) ? [order] : [];
    });
  },

  diagnostic: (_ctx, { node }) => unsortedDiagnostic(node, "keys"),

  action: ({ file }, { orders }) =>
    !orders.some((order) => swapsNamesakes(order, ({ key }) => key.name)) && {
      message: "Sort the members by key.",
      edits: orders.map((order) => reorder(file, order)),
    },
});

/** Whether `useSortedPackageJson` accepts the object as it is, and would undo the sorting. */
function losesCustomaryOrder(file: JsonFile, object: ObjectValue, { items, sorted }: Reordering<Member>): boolean {
  if (!manifestOf(file)) return false;
  const keys = keysTo(object);
  return !breaksLayout(MANIFEST, keys, items) && breaksLayout(MANIFEST, keys, sorted);
}
