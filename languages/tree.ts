import type { Query } from "../analyzer/query.js";
import type { OfType, SourceFile } from "../analyzer/source-file.js";
import { MAX_TREE_DEPTH, refuseDeepNesting, type SyntaxNode } from "../analyzer/syntax.js";
import { assertNodeTypes } from "./node-types.js";

/** A node that a parser is still building. */
export type Draft<Node> = { -readonly [Key in keyof Node]: Node[Key] };

/** Stands in for a node's parent until `linkTree` sets it. */
export const UNLINKED = null as never;

/** Sets the `parent` links under `root` and groups the nodes by type. `childrenOf` lists children in source order. */
export function linkTree<Node extends SyntaxNode>(
  root: Node,
  childrenOf: (node: Node) => readonly Node[],
): Map<string, Node[]> {
  const nodesByType = new Map<string, Node[]>();
  const visit = (node: Node, depth: number): void => {
    if (depth > MAX_TREE_DEPTH) refuseDeepNesting();
    const nodes = nodesByType.get(node.type);
    if (nodes) nodes.push(node);
    else nodesByType.set(node.type, [node]);
    for (const child of childrenOf(node)) {
      (child as Draft<SyntaxNode>).parent = node;
      visit(child, depth + 1);
    }
  };
  visit(root, 0);
  return nodesByType;
}

/** Runs a recursive parser, and refuses the source if it exhausts the stack. */
export function refusingOverflow<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("call stack")) refuseDeepNesting();
    throw error;
  }
}

/** `ast(...types)` is the query for the nodes of those types. */
export type AstQuery<File extends SourceFile> = <Type extends File["root"]["type"]>(
  ...types: [Type, ...Type[]]
) => Query<OfType<File["root"], Type>, File>;

export type Ancestors<Node extends SyntaxNode> = (node: Node) => Generator<Node>;

export type Closest<Node extends SyntaxNode> = <Type extends Node["type"]>(
  node: Node,
  ...types: Type[]
) => OfType<Node, Type> | undefined;

/** Makes a language's `ast` function. */
export function astOf<File extends SourceFile>(language: string, known: () => readonly string[]): AstQuery<File> {
  return (...types) => {
    assertNodeTypes(language, types, known());
    return { language, select: (file) => file.nodes(...types) as never };
  };
}

/** Every language's `ancestors`. */
export function* ancestorsOf<Node extends SyntaxNode>(node: Node): Generator<Node> {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) yield ancestor as Node;
}

/** Every language's `closest`. */
export function closestOf<Node extends SyntaxNode, Type extends Node["type"]>(
  node: Node,
  ...types: Type[]
): OfType<Node, Type> | undefined {
  let ancestor = node.parent;
  while (ancestor && !types.includes(ancestor.type as Type)) ancestor = ancestor.parent;
  return (ancestor ?? undefined) as OfType<Node, Type> | undefined;
}
