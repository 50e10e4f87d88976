import { type Ancestors, ancestorsOf, type Closest, closestOf } from "../tree.js";
import type { AtRule, Block, Declaration, Node } from "./nodes.js";
import { unprefixed } from "./values.js";

/** `ancestors(node)` gives the parent of `node`, its parent, and so on up to the style sheet. */
export const ancestors: Ancestors<Node> = ancestorsOf;

/** `closest(node, ...types)` is the nearest ancestor of one of the given types. */
export const closest: Closest<Node> = closestOf;

/** The at-rules around `node`, innermost first. */
export function enclosingAtRules(node: Node): AtRule[] {
  const rules: AtRule[] = [];
  for (let rule = closest(node, "AtRule"); rule; rule = closest(rule, "AtRule")) rules.push(rule);
  return rules;
}

/** The declarations that stand directly in `block`. */
export function declarationsOf(block: Block): Declaration[] {
  return block.children.filter((child) => child.type === "Declaration");
}

const GROUPING_RULE = /^(?:media|supports|container|layer|scope|starting-style|document|utility|(?:custom-)?variant)$/;

/** Whether the declarations in `block` set properties of elements, unlike the descriptors of `@font-face`. */
export function holdsProperties({ parent }: Block): boolean {
  return parent.type !== "AtRule" || GROUPING_RULE.test(unprefixed(parent.name));
}
