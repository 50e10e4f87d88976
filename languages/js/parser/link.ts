import visitorKeys from "oxc-parser/src-js/generated/visit/keys";
import { MAX_TREE_DEPTH, refuseDeepNesting } from "../../../analyzer/syntax.js";
import type { Node, Program } from "../nodes.generated.js";
import { SEMANTIC_SLOT } from "../semantic/slot.js";

type Visit = (node: Node, parent: Node | null, depth: number) => void;

/** What the walk needs for one type of node. */
interface Linker {
  nodes: Node[];
  /** Generated for the type, so that each of its property accesses sees one shape. */
  readonly link: Visit;
}

const linkers = new Map<string, Linker>();

/** The one walk over a tree: sets `parent` links and groups the nodes by type. */
export function link(program: Program): Map<string, Node[]> {
  const nodesByType = new Map<string, Node[]>();
  try {
    visit(program, null, 0);
  } finally {
    for (const [type, linker] of linkers) {
      if (linker.nodes.length === 0) continue;
      nodesByType.set(type, linker.nodes);
      linker.nodes = [];
    }
  }
  return nodesByType;
}

function visit(node: Node, parent: Node | null, depth: number): void {
  if (depth > MAX_TREE_DEPTH) refuseDeepNesting();
  const linker = linkers.get(node.type) ?? createLinker(node.type);
  linker.nodes.push(node);
  linker.link(node, parent, depth + 1);
}

function createLinker(type: string): Linker {
  const visitChildren = (visitorKeys[type] ?? []).map(
    (key) => `
      child = node.${key};
      if (Array.isArray(child)) {
        for (let i = 0; i < child.length; i++) if (child[i] !== null) visit(child[i], node, depth);
      } else if (child != null) visit(child, node, depth);`,
  );
  // Reserving the slot now keeps all identifiers of one shape.
  const reserveSlot = type.endsWith("Identifier") ? "node[slot] = undefined;" : "";
  const body = `return function link${type}(node, parent, depth) { node.parent = parent; ${reserveSlot} let child; ${visitChildren.join("")} }`;
  const linker: Linker = { nodes: [], link: new Function("visit", "slot", body)(visit, SEMANTIC_SLOT) };
  linkers.set(type, linker);
  return linker;
}
