import { type Block, type Declaration, declarationsOf, holdsProperties } from "ecotone/css";
import { findRepeats, type Repeat } from "../../shared/repeats.js";

/** The first property that a block of styles sets again, among those whose name is wanted. Keyframes are exempt. */
export function findRepeatedDeclaration(
  block: Block,
  isWanted: (name: string) => boolean,
): Repeat<Declaration> | undefined {
  if (block.children.length < 2 || block.parent.type === "KeyframeRule" || !holdsProperties(block)) return undefined;
  return findRepeats(
    declarationsOf(block).filter(({ name }) => isWanted(name)),
    ({ name }) => name,
  )[0];
}
