import { compareNatural } from "../../../shared/natural-order.js";
import { Distance, distanceOf } from "../../shared/source-kinds.js";

/** Orders two module names of the same distance. */
export function compareSources(left: string, right: string): number {
  if (left === right) return 0;
  if (distanceOf(left) !== Distance.path) return compareNatural(left, right, weightOf);
  const [leftPath, rightPath] = [readPath(left), readPath(right)];
  return (
    rightPath.height - leftPath.height ||
    compareNatural(leftPath.rest, rightPath.rest, weightOf) ||
    compareNatural(left, right, weightOf)
  );
}

/** How far up a path starts, and where it goes from there. `./../a` and `../a` read alike. */
function readPath(source: string): { height: number; rest: string } {
  const steps = source.split("/").filter((step) => step !== "" && step !== ".");
  if (source[0] === "/") return { height: Number.MAX_SAFE_INTEGER, rest: steps.join("/") };
  let height = 0;
  while (steps[height] === "..") height++;
  return { height, rest: steps.slice(height).join("/") };
}

/** Separators come first, so that a folder's files stay together. */
const CHARACTER_ORDER =
  "/?#=&;,@:. _-+*!%$()[]{}<>|^~\"'`0123456789AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz";

function weightOf(character: string): number {
  const index = CHARACTER_ORDER.indexOf(character);
  return index < 0 ? CHARACTER_ORDER.length + character.charCodeAt(0) : index;
}
