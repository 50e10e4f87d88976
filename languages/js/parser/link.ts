import visitorKeys from "oxc-parser/src-js/generated/visit/keys";
import { MAX_TREE_DEPTH, refuseDeepNesting } from "../../../analyzer/syntax.js";
import type { Node, Program } from "../nodes.generated.js";
import { SEMANTIC_SLOT } from "../semantic/slot.js";

type Link = (node: Node, parent: Node | null, depth: number) => void;

/** What the walk needs for one type of node. */
interface Linker {
  readonly type: string;
  /** Made afresh for each file. A list that had waited here would be in the old heap, and keep a dead tree alive. */
  nodes: Node[] | undefined;
  /** Generated for the type, so that each of its property accesses sees one shape. */
  readonly link: Link;
}

const linkers = new Map<string, Linker>();
const inUse: Linker[] = [];

/** The one walk over a tree: sets `parent` links and groups the nodes by type. */
export function link(program: Program): Map<string, Node[]> {
  const nodesByType = new Map<string, Node[]>();
  // A timer's interruption skips the `finally` below.
  for (const linker of inUse.splice(0)) linker.nodes = undefined;
  try {
    visit(program, program.type, null, 0);
  } finally {
    for (const linker of inUse.splice(0)) {
      nodesByType.set(linker.type, linker.nodes as Node[]);
      linker.nodes = undefined;
    }
  }
  return nodesByType;
}

/** The caller reads `type`, since it meets few shapes of node and this function meets them all. */
function visit(node: Node, type: string, parent: Node | null, depth: number): void {
  if (depth > MAX_TREE_DEPTH) refuseDeepNesting();
  const linker = linkers.get(type) ?? createLinker(type);
  if (linker.nodes === undefined) {
    linker.nodes = [node];
    inUse.push(linker);
  } else {
    linker.nodes.push(node);
  }
  linker.link(node, parent, depth + 1);
}

function createLinker(type: string): Linker {
  const visitChildren = (visitorKeys[type] ?? []).map(
    (key) => `
      child = node.${key};
      if (Array.isArray(child)) {
        for (let i = 0; i < child.length; i++) if (child[i] !== null) visit(child[i], child[i].type, node, depth);
      } else if (child != null) visit(child, child.type, node, depth);`,
  );
  // Reserving the slot now keeps all identifiers of one shape.
  const reserveSlot = type.endsWith("Identifier") ? "node[slot] = undefined;" : "";
  const body = `return function link${type}(node, parent, depth) { node.parent = parent; ${reserveSlot} let child; ${visitChildren.join("")} }`;
  const linker: Linker = { type, nodes: undefined, link: new Function("visit", "slot", body)(visit, SEMANTIC_SLOT) };
  linkers.set(type, linker);
  return linker;
}
