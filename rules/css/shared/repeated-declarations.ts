import { type Block, type Declaration, declarationsOf, holdsProperties, isTailwindAtRule } from "ecotone/css";
import { findRepeats, type Repeat } from "../../shared/repeats.js";

/** The first property that a block of styles sets again, among those whose name is wanted. Keyframes are exempt. */
export function findRepeatedDeclaration(
  block: Block,
  isWanted: (name: string) => boolean,
  keyOf: (declaration: Declaration) => string = ({ name }) => name,
): Repeat<Declaration> | undefined {
  if (block.children.length < 2 || block.parent.type === "KeyframeRule" || !holdsProperties(block)) return undefined;
  if (isTailwindDefinition(block)) return undefined;
  return findRepeats(
    declarationsOf(block).filter(({ name }) => isWanted(name)),
    keyOf,
  )[0];
}

/** A utility repeats a property for each kind of value that it takes, and Tailwind keeps the one that fits. */
function isTailwindDefinition({ parent: rule }: Block): boolean {
  return rule.type === "AtRule" && rule.parent.type === "StyleSheet" && isTailwindAtRule(rule.name);
}
