import type { Range } from "ecotone";
import type { Reordering } from "./reorder.js";

export interface Unsorted<Node, Item extends Range> {
  readonly node: Node;
  readonly orders: readonly Reordering<Item>[];
}

/**
 * The nodes, given in source order, that need reordering and are not inside another that does.
 * What is inside has its turn in the next pass of fixes.
 */
export function findOutermostUnsorted<Node extends Range, Item extends Range>(
  nodes: readonly Node[],
  ordersOf: (node: Node) => readonly (Reordering<Item> | undefined)[],
): Unsorted<Node, Item>[] {
  const found: Unsorted<Node, Item>[] = [];
  for (const node of nodes) {
    if (node.start < (found.at(-1)?.node.end ?? 0)) continue;
    const orders = ordersOf(node).filter((order) => order !== undefined);
    if (orders.length > 0) found.push({ node, orders });
  }
  return found;
}
