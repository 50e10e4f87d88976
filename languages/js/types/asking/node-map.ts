import type { Node as CheckerNode, SourceFile } from "typescript/ast";
import type { Node } from "../../nodes.generated.js";

/** Finds the compiler's node for a node of ours, by its range. */
export class NodeMap {
  readonly #root: SourceFile;
  readonly #children = new Map<CheckerNode, CheckerNode[]>();

  constructor(root: SourceFile) {
    this.#root = root;
  }

  find(node: Node): CheckerNode {
    // An identifier's range takes in its annotation, and a method's function has no counterpart but the method.
    const isName = node.type === "Identifier" && (node.typeAnnotation || node.optional);
    const end = isName ? node.start + 1 : node.end;
    // Where a type is a bare name, the type is meant; where a statement is a bare expression, the expression.
    const wantsOutermost = node.type === "TSTypeReference" || node.type === "TSLiteralType";

    let found: CheckerNode = this.#root;
    for (
      let child = this.#childAround(found, node.start, end);
      child;
      child = this.#childAround(found, node.start, end)
    ) {
      found = child;
      if (wantsOutermost && child.end === end && child.getStart(this.#root) === node.start) break;
    }
    return found;
  }

  #childAround(parent: CheckerNode, start: number, end: number): CheckerNode | undefined {
    const children = this.#childrenOf(parent);
    let low = 0;
    for (let high = children.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((children[middle] as CheckerNode).end < end) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    return child && child.pos <= start ? child : undefined;
  }

  #childrenOf(parent: CheckerNode): CheckerNode[] {
    let children = this.#children.get(parent);
    if (!children) {
      const found: CheckerNode[] = [];
      parent.forEachChild((child) => void found.push(child));
      children = found;
      this.#children.set(parent, children);
    }
    return children;
  }
}
