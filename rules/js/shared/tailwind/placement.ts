import { wordsOf } from "../words.js";
import { PLACEMENTS, PROPERTIES } from "./defaults.generated.js";

/** What decides where Tailwind writes a utility. */
export interface Placement {
  /** The positions of its properties in Tailwind's order, ascending. A property that has none is left out. */
  readonly properties: readonly number[];
  /** How many declarations it has. */
  readonly count: number;
}

const POSITIONS = new Map(wordsOf(PROPERTIES).map((property, position) => [property, position]));

/** The placements that the tables of built-in utilities refer to by number. */
export const BUILT_IN_PLACEMENTS: readonly Placement[] = wordsOf(PLACEMENTS).map((entry) => {
  const [count = 0, ...properties] = entry.split(",").map(Number);
  return { count, properties };
});

/** The placement of a utility with one declaration for each of `properties`. */
export function placementOf(properties: readonly string[], count = properties.length): Placement {
  const positions = new Set(properties.flatMap((property) => POSITIONS.get(property) ?? []));
  return { properties: [...positions].sort((a, b) => a - b), count };
}

/** The first property that differs decides. After that, the utility with more declarations comes first. */
export function comparePlacements(a: Placement, b: Placement): number {
  for (let index = 0; index < Math.max(a.properties.length, b.properties.length); index++) {
    const difference = (a.properties[index] ?? Infinity) - (b.properties[index] ?? Infinity);
    if (difference !== 0) return difference;
  }
  return b.count - a.count;
}
