import type { JsFile, NodeType } from "../../file.js";
import type { Node } from "../../nodes.generated.js";
import { Source } from "./habits.js";

/** By a node's type, then its parent's, then whether it opens the parent, as a callee or a left operand does. */
const PLACES = new Map<NodeType, Map<string | undefined, readonly [Source, Source]>>();

export function placeOf(node: Node): Source {
  const byParent = PLACES.get(node.type) ?? new Map();
  const pair = byParent.get(node.parent?.type) ?? [new Source(), new Source()];
  PLACES.set(node.type, byParent.set(node.parent?.type, pair));
  return pair[Number(node.start === node.parent?.start)];
}

/** The nodes of `file` in each place about which `question` has been asked before, in any file. */
export function nodesByPlace(file: JsFile, question: object): Map<Source, Node[]> {
  const found = new Map<Source, Node[]>();
  for (const [type, byParent] of PLACES) {
    if (![...byParent.values()].flat().some((place) => place.hasHabitOf(question))) continue;
    for (const node of file.nodes(type)) {
      const place = byParent.get(node.parent?.type)?.[Number(node.start === node.parent?.start)];
      if (place?.hasHabitOf(question) && !found.get(place)?.push(node)) found.set(place, [node]);
    }
  }
  return found;
}

export function nodesInPlaceOf(node: Node, file: JsFile): Node[] {
  const { parent, start } = node;
  const isAlike = (other: Node): boolean =>
    other.parent?.type === parent?.type && (other.start === other.parent?.start) === (start === parent?.start);
  return file.nodes(node.type).filter(isAlike);
}
