import type { Node as CheckerNode, SourceFile } from "typescript/ast";
import type { Node } from "../../nodes.generated.js";

/** What the compiler's client keeps of a tree. The version is pinned, and tests/js/compiler-tree.test.ts holds it to this. */
interface Encoded extends SourceFile {
  readonly view: DataView;
  readonly _offsetNodes: number;
  readonly handleFileKey: string;
  getOrCreateNodeAtIndex(index: number): CheckerNode;
}

/** A node is a row of these numbers. Rows are in preorder, with a row of its own for each list. */
const [KIND, POS, END, PARENT, FLAGS, ROW] = [0, 1, 2, 4, 6, 7];
const LIST = -1;
const ROOT = 1;
/** `NodeFlags` of what lies in a doc comment, or is made from one. */
const FROM_JSDOC = (1 << 22) | (1 << 3);

/**
 * The compiler's tree of one file, in which a node is the number of its row. Making an object of each node that a rule
 * asks about, and of all around it, would take longer than the rules do.
 */
export class CompilerTree {
  readonly #file: Encoded;
  readonly #rows: Int32Array;
  /** The nodes that are written in the code, which makes them sorted by where they begin. */
  readonly written: Int32Array;

  constructor(file: SourceFile) {
    this.#file = file as Encoded;
    const { view, _offsetNodes } = this.#file;
    this.#rows = new Int32Array(view.buffer.slice(view.byteOffset + _offsetNodes, view.byteOffset + view.byteLength));
    const written = new Int32Array(this.#rows.length / ROW);
    let count = 0;
    for (let row = ROOT; row < written.length; row++) if (this.#isWritten(row)) written[count++] = row;
    this.written = written.subarray(0, count);
  }

  /** The counterpart of a node of ours, by its range. */
  find(node: Node): number {
    // An identifier's range takes in its annotation, and a method's function has no counterpart but the method.
    const isName = node.type === "Identifier" && (node.typeAnnotation || node.optional);
    const end = isName ? node.start + 1 : node.end;
    let found = this.#lastUpTo(node.start);
    while (found !== ROOT && this.#cell(found, END) < end) found = this.#parentOf(found);
    // Where a type is a bare name, the type is meant; where a statement is a bare expression, the expression.
    if (node.type !== "TSTypeReference" && node.type !== "TSLiteralType") return found;
    while (found !== ROOT && this.#hasRangeOfParent(found)) found = this.#parentOf(found);
    return found;
  }

  nodeAt(row: number): CheckerNode {
    return this.#file.getOrCreateNodeAtIndex(row);
  }

  /** How a request names the node. */
  handleOf(row: number): string {
    return `${row}.${this.#file.handleFileKey}`;
  }

  /** One number for the node's kind, its parent's, and whether it opens the parent, is in a list of it, or neither. */
  placeOf(row: number): number {
    const parent = this.#parentOf(row);
    const isListed = parent !== this.#cell(row, PARENT);
    const role = isListed ? 2 : Number(this.#cell(row, POS) === this.#cell(parent, POS));
    return (this.#cell(row, KIND) << 12) | (this.#cell(parent, KIND) << 2) | role;
  }

  #lastUpTo(offset: number): number {
    let low = 1;
    for (let high = this.written.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.#cell(this.written[middle] as number, POS) <= offset) low = middle + 1;
      else high = middle;
    }
    return this.written[low - 1] as number;
  }

  #hasRangeOfParent(row: number): boolean {
    const parent = this.#parentOf(row);
    return this.#cell(row, POS) === this.#cell(parent, POS) && this.#cell(row, END) === this.#cell(parent, END);
  }

  #isWritten(row: number): boolean {
    if (row === ROOT) return true;
    const isMissing = this.#cell(row, END) <= this.#cell(row, POS);
    return this.#cell(row, KIND) !== LIST && !isMissing && (this.#cell(row, FLAGS) & FROM_JSDOC) === 0;
  }

  #parentOf(row: number): number {
    const parent = this.#cell(row, PARENT);
    return this.#cell(parent, KIND) === LIST ? this.#cell(parent, PARENT) : parent;
  }

  #cell(row: number, column: number): number {
    return this.#rows[row * ROW + column] as number;
  }
}
