/** A place in a text. Both numbers start at 1, and the column counts code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const LINE_BREAK = /\r\n?|\n/g;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;
const INDENTATION = /[ \t]*/y;

/** Converts between offsets and lines. Lines are numbered from 1. */
export class LineIndex {
  readonly #text: string;
  readonly #starts: number[] = [0];
  #lowSurrogates: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
    if (text.includes("\r")) {
      for (const match of text.matchAll(LINE_BREAK)) this.#starts.push(match.index + match[0].length);
    } else {
      for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
    }
  }

  /** The number of lines. A final line break starts one more, empty, line. */
  get count(): number {
    return this.#starts.length;
  }

  /** The line break that ends the first line, or `\n` when there is only one line. */
  get ending(): string {
    return this.#text.slice(this.endOf(1), this.startOf(2)) || "\n";
  }

  lineOf(offset: number): number {
    return countUpTo(this.#starts, offset);
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const start = this.startOf(line);
    this.#lowSurrogates ??= Array.from(this.#text.matchAll(SURROGATE_PAIR), (match) => match.index + 1);
    const pairs = countUpTo(this.#lowSurrogates, offset - 1) - countUpTo(this.#lowSurrogates, start - 1);
    return { line, column: offset - start - pairs + 1 };
  }

  /** The offset at which `line` starts, or the text's length past the last line. */
  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#text.length;
  }

  /** The offset at which `line` ends, before its line break. */
  endOf(line: number): number {
    const next = this.#starts[line];
    if (next === undefined) return this.#text.length;
    return next >= 2 && this.#text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  /** The text of `line`, without its line break. */
  textOf(line: number): string {
    return this.#text.slice(this.startOf(line), this.endOf(line));
  }

  /** The spaces and tabs that start the line on which `offset` stands. */
  indentationAt(offset: number): string {
    INDENTATION.lastIndex = this.startOf(this.lineOf(offset));
    return INDENTATION.exec(this.#text)?.[0] ?? "";
  }
}

/** How many of the ascending `numbers` are at most `limit`. */
function countUpTo(numbers: readonly number[], limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
