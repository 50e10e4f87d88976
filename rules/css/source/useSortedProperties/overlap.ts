import { isCustomName, longhandsOf } from "ecotone/css";

const LOGICAL = /-(?:block|inline|start|end)\b|^(?:block|inline)-/;
const DIRECTIONS = /-(?:top|right|bottom|left|x|y|block|inline|start|end)\b/g;

/** Whether two different properties can set the same thing, so that their order decides the result. */
export function overlap(left: string, right: string): boolean {
  if (left === "all" || right === "all") return !isCustomName(left) && !isCustomName(right);
  const rights = [right, ...longhandsOf(right)];
  return [left, ...longhandsOf(left)].some((one) =>
    rights.some(
      (other) => one === other || (LOGICAL.test(one) !== LOGICAL.test(other) && familyOf(one) === familyOf(other)),
    ),
  );
}

/** What a logical property and its physical counterparts have in common. */
function familyOf(name: string): string {
  return name
    .replace(/^(?:top|right|bottom|left)$/, "inset")
    .replace(/^((?:min-|max-)?)(?:width|height|(?:block|inline)-size)$/, "$1size")
    .replace(DIRECTIONS, "");
}
