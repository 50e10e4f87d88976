import { isCustomName, longhandsOf, unprefixed } from "ecotone/css";

const LOGICAL = /-(?:block|inline|start|end)\b|^(?:block|inline)-/;
const DIRECTIONS = /-(?:top|right|bottom|left|x|y|block|inline|start|end)\b/g;

/** What a property sets or resets besides the longhands that MDN's data gives it. An old name sets the new one. */
const ALSO_SETS: Readonly<Record<string, readonly string[]>> = {
  animation: ["animation-composition", "animation-range"],
  "background-position": ["background-position-x", "background-position-y"],
  columns: ["column-height", "column-wrap"],
  "grid-column-gap": ["column-gap"],
  "grid-gap": ["gap"],
  "grid-row-gap": ["row-gap"],
  mask: ["mask-border"],
  "text-stroke": ["text-stroke-color", "text-stroke-width"],
  "text-wrap": ["text-wrap-mode", "text-wrap-style"],
  "vertical-align": ["alignment-baseline", "baseline-shift"],
  "view-timeline": ["view-timeline-inset"],
  "white-space": ["text-wrap-mode", "white-space-collapse"],
  "word-wrap": ["overflow-wrap"],
};

/** `corner` and `corner-top` set both a radius and a shape. */
const CORNER_SHORTHAND = /^corner(?!.*-shape$)/;
const CORNER_PART = /^corner|^border-.*radius$/;

/** Whether two different properties can set the same thing, so that their order decides the result. */
export function overlap(left: string, right: string): boolean {
  // Browsers take most prefixed names as aliases of the plain one.
  const names = [unprefixed(left), unprefixed(right)] as const;
  if (names.includes("all")) return !names.some(isCustomName);
  if (names.some((name) => CORNER_SHORTHAND.test(name))) return names.every((name) => CORNER_PART.test(name));
  const rights = [...affectedBy(names[1])];
  return [...affectedBy(names[0])].some((one) =>
    rights.some(
      (other) => one === other || (LOGICAL.test(one) !== LOGICAL.test(other) && familyOf(one) === familyOf(other)),
    ),
  );
}

function affectedBy(name: string): Set<string> {
  const names = new Set([name]);
  for (const each of names) for (const part of [...longhandsOf(each), ...(ALSO_SETS[each] ?? [])]) names.add(part);
  return names;
}

/** What a logical property and its physical counterparts have in common. */
function familyOf(name: string): string {
  return name
    .replace(/^(?:top|right|bottom|left)$/, "inset")
    .replace(/^(|min-|max-|contain-intrinsic-)(?:width|height|(?:block|inline)-size)$/, "$1size")
    .replace(DIRECTIONS, "");
}
