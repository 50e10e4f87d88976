import { compareNatural } from "../../../shared/natural-order.js";

/** Orders two module names of the same distance. */
export function compareSources(left: string, right: string): number {
  if (left === right) return 0;
  return heightOf(right) - heightOf(left) || compareNatural(left, right, weightOf);
}

/** How far up a path starts. */
function heightOf(source: string): number {
  if (source[0] === "/") return Number.MAX_SAFE_INTEGER;
  return source[0] === "." ? (source.match(/(?<=^|\/)\.\.(?=\/|$)/g)?.length ?? 0) : 0;
}

/** Separators come first, so that a folder's files stay together. */
const CHARACTER_ORDER = '/?#=&;,@:. _-+*!%$()[]{}<>|^~"`0123456789AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz';

function weightOf(character: string): number {
  const index = CHARACTER_ORDER.indexOf(character);
  return index < 0 ? CHARACTER_ORDER.length + character.charCodeAt(0) : index;
}
