import type { EstreeNode } from "../../languages/js/parser/estree.js";

interface Position {
  readonly line: number;
  readonly column: number;
}

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;

/** Lines and columns as ESLint counts them. */
export class Locator {
  readonly #text: string;
  #knownStarts: number[] | undefined;
  /** Nodes come nearly in order, so a search starts where the last one ended. */
  #line = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Sets `loc` from `range`. */
  locate(node: EstreeNode): EstreeNode {
    const start = this.#positionOf(node.range[0]);
    const line = this.#line;
    node.loc = { start, end: this.#positionOf(node.range[1]) };
    this.#line = line;
    return node;
  }

  /** The offset of a line, from 1, and a column, from 0. */
  offsetOf(line: number, column: number): number {
    return Math.min((this.#starts[Math.max(line - 1, 0)] ?? this.#text.length) + column, this.#text.length);
  }

  #positionOf(offset: number): Position {
    const starts = this.#starts;
    let low = this.#line;
    if (offset < (starts[low] as number) || offset >= (starts[low + 1] ?? Number.POSITIVE_INFINITY)) {
      low = 0;
      for (let high = starts.length - 1; low < high; ) {
        const middle = (low + high + 1) >>> 1;
        if ((starts[middle] as number) <= offset) low = middle;
        else high = middle - 1;
      }
      this.#line = low;
    }
    return { line: low + 1, column: offset - (starts[low] as number) };
  }

  get #starts(): number[] {
    this.#knownStarts ??= [0, ...Array.from(this.#text.matchAll(LINE_BREAK), (match) => match.index + match[0].length)];
    return this.#knownStarts;
  }
}
