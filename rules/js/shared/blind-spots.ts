import { isParenthesized, type Node } from "ecotone/js";

/**
 * Whether a rule overlooks `node` on purpose. Biome's tree has a node for each pair of parentheses, and many of its
 * rules do not look inside one. To report there would give a team findings that Biome never asked it to mend.
 */
export function isHiddenByParentheses(node: Node): boolean {
  return isParenthesized(node);
}
