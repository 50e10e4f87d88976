import { between, declareAssist, type Range } from "ecotone";
import { ast, type JsFile, keyName } from "ecotone/js";
import { useSortedInterfaceMembersOptions } from "../../../rule-options/generated.js";
import { compareNatural } from "../../shared/natural-order.js";
import { findReordering, reorder } from "../../shared/reorder.js";
import { unsortedDiagnostic } from "../../shared/sort-diagnostic.js";

/** A member without the `;` or `,` that its node includes. */
interface Item extends Range {
  readonly name: string | undefined;
}

/**
 * Sort the members of an interface by name.
 *
 * The order is natural. Signatures without a name, and members with a computed one, come last in their original order.
 * Overloads keep their order too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diff
 * interface Order { total: number; buyer: string }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Order { buyer: string; total: number; [extra: string]: unknown }
 * ```
 */
export default declareAssist({
  name: "useSortedInterfaceMembers",
  version: "0.1.0",
  fixKind: "safe",
  options: useSortedInterfaceMembersOptions,
  query: ast("TSInterfaceDeclaration"),

  run({ node, file, options }) {
    const groups: Item[][] = [];
    let previous: Range | undefined;
    for (const member of node.body.body) {
      if (!previous || (options.partitionByNewLine && hasBlankLine(file, between(previous, member)))) groups.push([]);
      const length = file.slice(member).replace(/[;,]$/, "").trimEnd().length;
      groups.at(-1)?.push({ start: member.start, end: member.start + length, name: keyName(member) });
      previous = member;
    }
    const orders = groups.flatMap((group) => findReordering(file, group, compareItems) ?? []);
    return orders.length > 0 && { orders };
  },

  diagnostic: ({ node }) => unsortedDiagnostic(node, "interface members"),

  action: ({ file }, { orders }) => ({
    message: "Sort the members.",
    edits: orders.map((order) => reorder(file, order)),
  }),
});

function compareItems({ name: left }: Item, { name: right }: Item): number {
  if (left === undefined || right === undefined) return Number(left === undefined) - Number(right === undefined);
  return compareNatural(left, right);
}

function hasBlankLine(file: JsFile, gap: Range): boolean {
  return /\n\s*\n/.test(file.slice(gap).replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "#"));
}
