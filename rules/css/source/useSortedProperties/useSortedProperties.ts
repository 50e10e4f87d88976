import { declareAssist, groupBy } from "ecotone";
import {
  ast,
  type CssFile,
  type Declaration,
  declarationsOf,
  holdsProperties,
  isCustomName,
  unprefixed,
  vendorPrefixOf,
} from "ecotone/css";
import { findReordering, type Reordering, reorder } from "../../../shared/reorder.js";
import { runsOf } from "../../../shared/runs.js";
import { unsortedDiagnostic } from "../../../shared/sort-diagnostic.js";
import { PROPERTY_ORDER } from "./order.generated.js";
import { overlap } from "./overlap.js";

const PREFIXES = ["-moz-", "-ms-", "-o-", "-webkit-", ""];

/**
 * Sort declarations by purpose: position, layout, box, text, appearance, then motion.
 *
 * Custom properties come first, and a prefixed property directly before the plain one. The order is that of
 * [stylelint-config-recess-order](https://www.npmjs.com/package/stylelint-config-recess-order). Nested rules stay where
 * they are and divide the block. A block with a property that the order lacks is skipped, and there is no fix where
 * sorting would change which declaration wins: between a shorthand and its parts, a logical property and a physical
 * one, or two names for one property, such as `word-wrap` and `overflow-wrap`, or a prefixed one with another value.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diff
 * .toast { color: white; position: fixed; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .toast { position: fixed; color: white; }
 * ```
 */
export default declareAssist({
  name: "useSortedProperties",
  version: "0.1.0",
  fixKind: "safe",
  query: ast("Block"),

  run({ node, file }) {
    if (!holdsProperties(node) || declarationsOf(node).some(({ name }) => rankOf(name) === undefined)) return;
    const orders = runsOf(node.children, (child) => child.type === "Declaration").flatMap(
      (run) => findReordering(file, run, (left, right) => (rankOf(left.name) ?? 0) - (rankOf(right.name) ?? 0)) ?? [],
    );
    return orders.length > 0 && { orders };
  },

  diagnostic: ({ node }) => unsortedDiagnostic(node, "declarations"),

  action: ({ file }, { orders }) =>
    !orders.some((order) => changesCascade(file, order)) && {
      message: "Sort the declarations.",
      edits: orders.map((order) => reorder(file, order)),
    },
});

let ranks: Map<string, number> | undefined;

function rankOf(name: string): number | undefined {
  if (isCustomName(name)) return -1;
  ranks ??= new Map(PROPERTY_ORDER.map((each, index) => [each, index * PREFIXES.length]));
  const rank = ranks.get(unprefixed(name));
  return rank === undefined ? undefined : rank + PREFIXES.indexOf(vendorPrefixOf(name));
}

function changesCascade(file: CssFile, { sorted }: Reordering<Declaration>): boolean {
  const groups = [
    ...groupBy(
      sorted.filter(({ name }) => !isCustomName(name)),
      ({ name }) => name,
    ),
  ];
  const meaningOf = ({ name, nameRange, end }: Declaration): string =>
    unprefixed(name) + file.slice({ start: nameRange.end, end }).replace(/^\s*:\s*/, ":");
  const saySame = (declarations: readonly Declaration[]): boolean => new Set(declarations.map(meaningOf)).size === 1;
  return groups.some(([name, own], index) => {
    const lastStart = own.at(-1)?.start ?? 0;
    return groups
      .slice(index + 1)
      .some(
        ([other, theirs]) =>
          (theirs[0]?.start ?? 0) < lastStart && overlap(name, other) && !saySame([...own, ...theirs]),
      );
  });
}
