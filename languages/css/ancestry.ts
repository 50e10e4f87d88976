import type { AtRule, Block, Declaration, Node, NodeOf } from "./nodes.js";
import { unprefixed } from "./values.js";

/** The nearest ancestor of `node` with the given type. */
export function closest<Type extends Node["type"]>(node: Node, type: Type): NodeOf<Type> | undefined {
  let ancestor = node.parent;
  while (ancestor && ancestor.type !== type) ancestor = ancestor.parent;
  return (ancestor ?? undefined) as NodeOf<Type> | undefined;
}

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
